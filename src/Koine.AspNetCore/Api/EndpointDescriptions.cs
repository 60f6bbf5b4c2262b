using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.OpenApi;

namespace Koine.AspNetCore.Api;

/// <summary>Says what an endpoint takes, for OpenAPI and for <see cref="RequestGuard"/>.</summary>
internal static class EndpointDescriptions
{
    private const string SchemeName = "KoineToken";

    public static RouteHandlerBuilder Describe(
        this RouteHandlerBuilder endpoint,
        string id,
        string summary,
        params QueryParameter[] query) =>
        endpoint.WithSummary(summary).WithMetadata([.. query]).AddOpenApiOperationTransformer((operation, context, _) =>
        {
            // Not WithName, whose names must be unique among all of the host's endpoints.
            operation.OperationId = id;
            operation.Parameters = [.. operation.Parameters ?? [], .. query.Select(parameter => parameter.Describe())];
            if (context.Document is { } document)
            {
                document.AddComponent(SchemeName, new OpenApiSecurityScheme { Type = SecuritySchemeType.Http, Scheme = "bearer" });
                operation.Security = [new() { [new OpenApiSecuritySchemeReference(SchemeName, document)] = [] }];
            }

            return Task.CompletedTask;
        });

    public static RouteHandlerBuilder HonoursIfMatch(this RouteHandlerBuilder endpoint) =>
        endpoint.ProducesProblem(StatusCodes.Status412PreconditionFailed).AddOpenApiOperationTransformer((operation, _, _) =>
        {
            var header = new OpenApiParameter
            {
                Name = "If-Match",
                In = ParameterLocation.Header,
                Description = "The ETag that was read. If it is no longer current, nothing changes.",
                Schema = new OpenApiSchema { Type = JsonSchemaType.String },
            };
            operation.Parameters = [.. operation.Parameters ?? [], header];
            return Task.CompletedTask;
        });

    // Accepts would also have routing refuse other content types with an empty 415, among them the one that curl sends by default.
    public static RouteHandlerBuilder Takes<TBody>(
        this RouteHandlerBuilder endpoint,
        string mediaType = "application/json",
        bool isRequired = true) =>
        endpoint.AddOpenApiOperationTransformer(async (operation, context, cancellationToken) =>
        {
            var schema = await context.GetOrCreateSchemaAsync(typeof(TBody), null, cancellationToken);
            operation.RequestBody = new OpenApiRequestBody
            {
                Required = isRequired,
                Content = new Dictionary<string, OpenApiMediaType> { [mediaType] = new() { Schema = schema } },
            };
        });
}
