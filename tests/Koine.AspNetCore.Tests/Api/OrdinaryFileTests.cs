using static Koine.AspNetCore.Tests.Api.ApiSite;

namespace Koine.AspNetCore.Tests.Api;

public class OrdinaryFileTests
{
    [Fact]
    public async Task A_file_as_people_save_it_imports_like_a_clean_one_or_is_refused_with_the_cause()
    {
        await using var site = await StartAsync();
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        client.DefaultRequestHeaders.TryAddWithoutValidation("Authorization", $"Bearer {Everything}");

        await OrdinaryFiles.AssertAllAsync(async (file, space) =>
        {
            using var body = new ByteArrayContent(file.Content);
            using var import = await client.PostAsync($"{site.Origin}{Shop}/import?fileName={file.Name}&namespace={space}", body);
            return import.StatusCode == HttpStatusCode.BadRequest
                ? (false, await import.Content.ReadAsStringAsync())
                : (true, (await site.SendAsync($"GET {Shop}/export?format=json&language=de&namespace={space}")).Body);
        });
    }
}
