using Koine.Formats.Text;

namespace Koine.Formats.Trees;

/// <summary>A JSON or YAML file as text, as a tree and as a catalog.</summary>
internal sealed record TreeDocument(SourceText Source, TreeNode Root, Catalog Catalog);
