using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc.ModelBinding.Metadata;

namespace Koine.AspNetCore.Localization;

/// <summary>
/// MVC localizes a validation message only if the attribute states one. This states .NET's own message for those that do not,
/// which makes it a key like any other.
/// </summary>
internal sealed class DefaultValidationMessages : IValidationMetadataProvider
{
    public void CreateValidationMetadata(ValidationMetadataProviderContext context)
    {
        foreach (var attribute in context.ValidationMetadata.ValidatorMetadata.OfType<ValidationAttribute>())
        {
            if (attribute is { ErrorMessage: null, ErrorMessageResourceName: null } && MessageOf(attribute) is { } message)
            {
                attribute.ErrorMessage = message;
            }
        }
    }

    // A derived attribute has a message of its own.
    private static string? MessageOf(ValidationAttribute attribute) =>
        attribute.GetType().Assembly != typeof(ValidationAttribute).Assembly ? null : attribute switch
        {
            RequiredAttribute => "The {0} field is required.",
            StringLengthAttribute { MinimumLength: 0 } => "The field {0} must be a string with a maximum length of {1}.",
            StringLengthAttribute => "The field {0} must be a string with a minimum length of {2} and a maximum length of {1}.",
            MinLengthAttribute => "The field {0} must be a string or array type with a minimum length of '{1}'.",
            MaxLengthAttribute => "The field {0} must be a string or array type with a maximum length of '{1}'.",
            RangeAttribute { MinimumIsExclusive: false, MaximumIsExclusive: false } => "The field {0} must be between {1} and {2}.",
            RegularExpressionAttribute => "The field {0} must match the regular expression '{1}'.",
            CompareAttribute => "'{0}' and '{1}' do not match.",
            _ => null,
        };
}
