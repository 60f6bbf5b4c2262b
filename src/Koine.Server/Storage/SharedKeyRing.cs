using System.Xml.Linq;
using Koine.Strings.Storage;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.Repositories;
using Microsoft.EntityFrameworkCore;

namespace Koine.Server.Storage;

/// <summary>Keeps the keys that protect cookies in the database, so that a sign-in holds on every node and across restarts.</summary>
internal sealed class SharedKeyRing(IDbContextFactory<AccountsContext> contexts) : IXmlRepository
{
    /// <summary>
    /// Has a key made if none is in force, one node at a time. Nodes that start together would otherwise each make their own, and not
    /// read the other's until the next day.
    /// </summary>
    public async Task PrepareAsync(IDataProtectionProvider protection, CancellationToken cancellationToken)
    {
        await using var context = await contexts.CreateDbContextAsync(cancellationToken);
        await using var transaction = context.Database.IsNpgsql() ? await context.Database.BeginTransactionAsync(cancellationToken) : null;
        if (transaction is not null)
        {
            await Schema.LockAsync(context.Database, cancellationToken);
        }

        protection.CreateProtector(nameof(SharedKeyRing)).Protect([]);
    }

    public IReadOnlyCollection<XElement> GetAllElements()
    {
        using var context = contexts.CreateDbContext();
        return [.. context.ProtectionKeys.Select(key => key.Xml).AsEnumerable().Select(xml => XElement.Parse(xml))];
    }

    public void StoreElement(XElement element, string friendlyName)
    {
        using var context = contexts.CreateDbContext();
        context.ProtectionKeys.Add(new ProtectionKey(friendlyName, element.ToString(SaveOptions.DisableFormatting)));
        context.SaveChanges();
    }
}
