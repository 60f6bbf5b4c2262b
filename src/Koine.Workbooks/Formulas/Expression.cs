namespace Koine.Workbooks.Formulas;

/// <summary>A parsed formula. It tells apart only what matters for following text, so all arithmetic is one operation.</summary>
internal abstract record Expression
{
    /// <summary>The parts that <c>&amp;</c> or CONCATENATE joins, or else the expression itself.</summary>
    public IEnumerable<Expression> JoinedParts() => this switch
    {
        Operation { Kind: OperationKind.Join } join => join.Operands.SelectMany(operand => operand.JoinedParts()),
        Call { Name: "CONCATENATE" } call => call.Arguments.SelectMany(argument => argument.JoinedParts()),
        _ => [this],
    };
}

/// <summary>A number, a Boolean as 0 or 1, or, without a value, an error.</summary>
internal sealed record Constant(double? Value) : Expression;

/// <summary>An argument that is left out between commas.</summary>
internal sealed record Omitted : Expression;

/// <summary>A string, and the position of its token.</summary>
internal sealed record Literal(string Value, int Start) : Expression;

internal sealed record CellReference(SheetPrefix? Sheet, Reference Reference) : Expression;

internal sealed record NameReference(SheetPrefix? Sheet, string Name) : Expression;

internal sealed record TableReference(SheetPrefix? Sheet, StructuredReference Reference) : Expression;

/// <summary>A call. The name is in capitals and lacks prefixes such as <c>_xlfn.</c>.</summary>
internal sealed record Call(string Name, IReadOnlyList<Expression> Arguments) : Expression;

internal sealed record Operation(OperationKind Kind, IReadOnlyList<Expression> Operands) : Expression;

internal enum OperationKind
{
    Equality,
    Order,
    Join,
    Arithmetic,

    /// <summary>The colon between two references.</summary>
    Span,

    /// <summary>Several values side by side: an array constant, or a union or intersection of references.</summary>
    List,
}
