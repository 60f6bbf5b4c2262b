using System.Text;
using Koine.Strings.Tests;

[assembly: AssemblyFixture(typeof(SharedStores))]

namespace Koine.Strings.Tests;

/// <summary>One store on each kind of database, in which each test has projects of its own.</summary>
public sealed class SharedStores : IAsyncDisposable
{
    private readonly Dictionary<DatabaseKind, (TestDatabase Database, Node Node)> _stores = [];

    public Node this[DatabaseKind kind]
    {
        get
        {
            lock (_stores)
            {
                if (!_stores.TryGetValue(kind, out var store))
                {
                    var database = new TestDatabase(kind);
                    _stores[kind] = store = (database, new Node(database, options => options.MaxMissingKeys = 3));
                }

                return store.Node;
            }
        }
    }

    public async ValueTask DisposeAsync()
    {
        foreach (var (database, node) in _stores.Values)
        {
            await node.DisposeAsync();
            database.Dispose();
        }
    }
}

/// <summary>The base of tests that run on both databases.</summary>
public abstract class StoreTests(SharedStores stores, DatabaseKind kind)
{
    protected IStringStore Store => stores[kind].Store;

    protected IBundleCache Cache => stores[kind].Cache;

    protected Task<IStringProject> NewProjectAsync(Func<ProjectSettings, ProjectSettings>? change = null)
    {
        var settings = new ProjectSettings { Languages = ["en", "de", "ru", "de-AT"] };
        return Store.SaveProjectAsync($"p{Guid.NewGuid():N}", change?.Invoke(settings) ?? settings, "admin");
    }

    protected async Task<Bundle> BundleAsync(IStringProject project, string language, string namespaceName = "") =>
        (await Cache.GetAsync(project.Name)).GetBundle(language, namespaceName);

    protected async Task<string> JsonAsync(IStringProject project, string language, BundleFormat format = BundleFormat.AsImported) =>
        Encoding.UTF8.GetString((await BundleAsync(project, language)).ToJson(format));
}
