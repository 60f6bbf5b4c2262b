namespace Koine.EntityFrameworkCore.Tests.Schema;

/// <summary>Takes an application with data through <c>dotnet ef</c>, from no translations to all four layouts and back.</summary>
public class MigrationToolTests(MigrationToolTests.Application application) : IClassFixture<MigrationToolTests.Application>
{
    [Theory]
    [MemberData(nameof(Pantry.Databases), MemberType = typeof(Pantry))]
    public async Task A_migration_made_by_the_real_tool_keeps_every_row(DatabaseKind kind)
    {
        using var database = new TestDatabase(kind);
        await application.PrepareAsync();
        var context = $"{kind}Shop";
        Task<string> RunAsync(string stage, params string[] arguments) => application.DotnetAsync(
            stage,
            database.ConnectionString,
            arguments);
        Assert.Equal("200 texts: ", await RunAsync("plain", application.Program, context, "fill"));

        if (kind == DatabaseKind.Sqlite)
        {
            await RunAsync("translated", application.Ef("database", "update", "--context", context));
        }
        else
        {
            // EF Core writes idempotent scripts for PostgreSQL only. They put every statement inside a procedural block.
            var script = await RunAsync("translated", application.Ef("migrations", "script", "--idempotent", "--context", context));
            using var administrator = new DbContext(TestOptions.For<DbContext>(database).Options);
            Scripts.Run(administrator, script);
            Scripts.Run(administrator, script);
        }


        Assert.Equal("200 texts: Ding Hersteller Etikett Notiz", await RunAsync("translated", application.Program, context, "translate"));
        Assert.Equal("", await RunAsync("translated", application.Program, context, "translations", "check"));
        await RunAsync("translated", application.Ef("migrations", "has-pending-model-changes", "--context", context));
        Assert.Equal("200 texts: ", await RunAsync("plain", application.Program, context, "Initial"));
    }

    public sealed class Application : IDisposable
    {
        private readonly TemporaryFolder _folder = new();
        private Task? _preparation;

        public string Program => _folder.PathOf("bin/Debug/net10.0/Shop.dll");

        public Task PrepareAsync() => _preparation ??= CreateAsync();

        public string[] Ef(params string[] arguments) => ["ef", .. arguments, "--project", _folder.Root, "--no-build"];

        public async Task<string> DotnetAsync(string stage, string connection, params string[] arguments)
        {
            var environment = new Dictionary<string, string> { ["SHOP_STAGE"] = stage, ["SHOP_DATABASE"] = connection };
            var result = await ExternalProgram.RunAsync("dotnet", arguments, Repository.Root, environment);
            Assert.True(result.ExitCode == 0, $"dotnet {string.Join(' ', arguments)} in {_folder.Root}:\n{result.Output}\n{result.Error}");
            return result.Output;
        }

        public void Dispose() => _folder.Dispose();

        private async Task CreateAsync()
        {
            File.Copy(Repository.PathOf("tests/Koine.EntityFrameworkCore.Tests/Schema/Fixtures/Program.cs"), _folder.PathOf("Program.cs"));
            File.Copy(Repository.PathOf("Directory.Packages.props"), _folder.PathOf("Directory.Packages.props"));
            _folder.Write("Shop.csproj", $"""
                <Project Sdk="Microsoft.NET.Sdk">
                  <PropertyGroup>
                    <OutputType>Exe</OutputType>
                    <TargetFramework>net10.0</TargetFramework>
                    <ImplicitUsings>enable</ImplicitUsings>
                    <Nullable>enable</Nullable>
                    <RunAnalyzers>false</RunAnalyzers>
                    <SatelliteResourceLanguages>en</SatelliteResourceLanguages>
                  </PropertyGroup>
                  <ItemGroup>
                    <PackageReference Include="Microsoft.EntityFrameworkCore.Design" />
                    <PackageReference Include="Microsoft.EntityFrameworkCore.Sqlite" />
                    <PackageReference Include="Npgsql.EntityFrameworkCore.PostgreSQL" />
                    <Reference Include="{typeof(Language).Assembly.Location}" />
                    <Reference Include="{typeof(TranslationStorage).Assembly.Location}" />
                  </ItemGroup>
                </Project>
                """);
            await DotnetAsync("", "", "tool", "restore");
            await DotnetAsync("", "", "build", _folder.Root);
            foreach (var (stage, migration) in new[] { ("plain", "Initial"), ("translated", "Translate") })
            {
                foreach (var kind in Enum.GetValues<DatabaseKind>())
                {
                    await DotnetAsync(
                        stage,
                        "",
                        Ef("migrations", "add", migration, "--context", $"{kind}Shop", "--output-dir", $"Migrations/{kind}"));
                }

                await DotnetAsync("", "", "build", _folder.Root, "--no-restore");
            }
        }
    }
}
