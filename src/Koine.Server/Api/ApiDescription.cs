using System.Text.Json.Nodes;
using Koine.Server.Access;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace Koine.Server.Api;

/// <summary>Adds to <c>/openapi/v1.json</c> what cannot be read from the endpoints for users and tokens.</summary>
internal static class ApiDescription
{
    // The scheme that the endpoints for strings declare.
    private const string TokenScheme = "KoineToken";

    public static void Configure(OpenApiOptions options)
    {
        options.AddDocumentTransformer((document, _, _) =>
        {
            document.Info.Title = "Koine";
            return Task.CompletedTask;
        });
        options.AddOperationTransformer((operation, context, _) =>
        {
            if (context.Description.ActionDescriptor.EndpointMetadata.OfType<IAuthorizeData>().Any())
            {
                operation.Security = [new() { [new OpenApiSecuritySchemeReference(TokenScheme, context.Document)] = [] }];
            }

            return Task.CompletedTask;
        });
        options.AddSchemaTransformer((schema, context, _) =>
        {
            if (context.JsonTypeInfo.Type == typeof(Role))
            {
                schema.Type = JsonSchemaType.String;
                schema.Enum = [.. Enum.GetValues<Role>().Select(JsonNode (role) => RoleConverter.NameOf(role))];
            }

            return Task.CompletedTask;
        });
    }
}
