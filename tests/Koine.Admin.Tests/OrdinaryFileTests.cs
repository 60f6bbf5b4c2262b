namespace Koine.Admin.Tests;

public class OrdinaryFileTests
{
    [Fact]
    public async Task A_file_as_people_save_it_imports_like_a_clean_one_or_is_refused_with_the_cause()
    {
        await using var site = await Site.WithShopAsync();
        using var admin = await Caller.OfAsync(site, "admin");

        await OrdinaryFiles.AssertAllAsync(async (file, space) =>
        {
            Task<Answer> SendAsync(string previewed) => admin.PostAsync(
                "files/import?source=shop",
                Caller.Upload(file.Name, file.Content, ("namespace", space), ("sources", "on"), ("previewed", previewed)));

            var preview = await SendAsync(previewed: "");
            if (preview.Status == 400)
            {
                return (false, preview.Message);
            }

            await SendAsync(preview.Digest);
            return (true, await admin.Http.GetStringAsync($"/koine/files/export?source=shop&in=de&format=json&namespace={space}"));
        });
    }
}
