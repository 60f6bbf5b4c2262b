using Microsoft.AspNetCore.Http;
using Microsoft.Net.Http.Headers;

namespace Koine.AspNetCore.RequestLanguage;

/// <summary>Writes <c>Content-Language</c> and <c>Vary</c>, keeping what the application has put there.</summary>
internal static class LanguageHeaders
{
    /// <summary>Writes them at the last moment, because an exception handler clears all headers.</summary>
    public static void WriteWhenResponseStarts(HttpResponse response, RequestLanguageFeature request) =>
        response.OnStarting(() =>
        {
            Write(response, request);
            return Task.CompletedTask;
        });

    public static void Write(HttpResponse response, RequestLanguageFeature request)
    {
        if (response.HasStarted)
        {
            return;
        }

        var headers = response.Headers;
        if (headers.ContentLanguage.Count == 0)
        {
            headers.ContentLanguage = request.Language.Tag;
        }

        foreach (var name in request.VaryBy)
        {
            var listed = headers.GetCommaSeparatedValues(HeaderNames.Vary);
            if (!listed.Contains(name, StringComparer.OrdinalIgnoreCase) && !listed.Contains("*"))
            {
                headers.AppendCommaSeparatedValues(HeaderNames.Vary, name);
            }
        }
    }
}
