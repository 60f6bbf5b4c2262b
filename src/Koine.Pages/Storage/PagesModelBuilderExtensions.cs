using Koine.EntityFrameworkCore.Internals;
using Koine.Pages;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Microsoft.EntityFrameworkCore;

/// <summary>Adds pages to a model.</summary>
public static class PagesModelBuilderExtensions
{
    private const int LineLength = 200;
    private const int UrlLength = 2000;

    /// <summary>
    /// Adds the tables of pages, components and SEO templates, and the history of translations. It needs a migration.
    /// Each further entity type that derives from <see cref="Page"/> or <see cref="PageComponent"/> is a page or component type.
    /// </summary>
    /// <exception cref="InvalidOperationException">The context's options do not call <c>UseTranslations</c>.</exception>
    public static ModelBuilder HasPages(this ModelBuilder builder)
    {
        ArgumentNullException.ThrowIfNull(builder);
        builder.HasTranslationHistory();
        AddPages(builder);
        AddComponents(builder);
        AddSeoTemplates(builder.Entity<SeoTemplate>());
        AddPublications(builder);
        return builder;
    }

    private static void AddPages(ModelBuilder builder)
    {
        var page = builder.Entity<Page>();
        page.Property(p => p.Title).HasMaxLength(LineLength);
        page.Property(p => p.Slug).HasMaxLength(Koine.Pages.Tree.Slugs.MaxLength);
        page.Property(p => p.SeoKeywords).HasMaxLength(LineLength);
        page.Property(p => p.SeoAuthor).HasMaxLength(LineLength);
        page.Property(p => p.OpenGraphType).HasMaxLength(LineLength).IsNoProse();
        page.Property(p => p.OpenGraphImage).HasMaxLength(UrlLength).IsNoProse();

        // An English description on a German page would outrank the German template.
        page.Translate(p => p.Title)
            .Translate(p => p.Slug, field => field.WithoutFallback())
            .Translate(p => p.SeoTitle, field => field.WithoutFallback())
            .Translate(p => p.SeoDescription, field => field.WithoutFallback())
            .Translate(p => p.SeoKeywords, field => field.WithoutFallback())
            .Translate(p => p.SeoAuthor)
            .Translate(p => p.OpenGraphType)
            .Translate(p => p.OpenGraphImage);

        // Update would otherwise write back a place in the tree that has changed since the page was loaded.
        foreach (var name in PageModel.StructuralProperties)
        {
            page.Property(name).Metadata.SetAfterSaveBehavior(Metadata.PropertySaveBehavior.Ignore);
        }

        page.HasDiscriminator<string>(PageModel.Discriminator);
        page.Property<string>(PageModel.Discriminator).HasMaxLength(LineLength);
        page.HasOne<Page>().WithMany().HasForeignKey(p => p.ParentId).OnDelete(DeleteBehavior.Restrict);
        page.HasIndex(p => new { p.ParentId, p.Position });
        page.HasIndex(p => p.Position).HasFilter("\"IsInMenu\"").HasDatabaseName("IX_koine_pages_Menu");
        page.HasIndex(p => p.DeletedWith).HasFilter("\"DeletedWith\" IS NOT NULL");
        page.HasQueryFilter(PageDatabase.TrashFilter, p => p.DeletedAt == null);
        page.IsTable("koine_pages");
        page.HasAnnotation(Annotations.ColumnsByType, true);

        builder.Entity<TextPage>().Translate(p => p.Body);
        builder.Entity<ListPage>();
        builder.Entity<SearchPage>();

        var membership = builder.Entity<Membership>();
        membership.HasKey(m => new { m.PageId, m.Site });
        membership.HasOne<Page>().WithMany().HasForeignKey(m => m.PageId);
        membership.IsTable("koine_page_sites");
    }

    private static void AddComponents(ModelBuilder builder)
    {
        var component = builder.Entity<PageComponent>();
        component.Property(c => c.Title).HasMaxLength(LineLength);
        component.Property(c => c.DeletedAt).Metadata.SetAfterSaveBehavior(Metadata.PropertySaveBehavior.Ignore);
        component.Translate(c => c.Title).HasVisibilityPerLanguage();
        component.HasDiscriminator<string>(PageModel.Discriminator);
        component.Property<string>(PageModel.Discriminator).HasMaxLength(LineLength);
        component.HasQueryFilter(PageDatabase.TrashFilter, c => c.DeletedAt == null);
        component.IsTable("koine_page_components");
        component.HasAnnotation(Annotations.ColumnsByType, true);
        builder.Entity<TextComponent>().Translate(c => c.Body);

        var placement = builder.Entity<Placement>();
        placement.HasKey(p => new { p.PageId, p.Position });
        placement.HasOne<Page>().WithMany().HasForeignKey(p => p.PageId);
        placement.HasOne<PageComponent>().WithMany().HasForeignKey(p => p.ComponentId);
        placement.IsTable("koine_page_placements");

        var date = builder.Entity<ComponentDate>();
        date.HasKey(d => new { d.ComponentId, d.Language });
        date.HasOne<PageComponent>().WithMany().HasForeignKey(d => d.ComponentId);
        date.IsTable("koine_page_component_dates");
    }

    private static void AddSeoTemplates(EntityTypeBuilder<SeoTemplate> template)
    {
        template.Property(t => t.Keywords).HasMaxLength(LineLength);
        template.Property(t => t.Author).HasMaxLength(LineLength);
        template.Property(t => t.OpenGraphType).HasMaxLength(LineLength).IsNoProse();
        template.Property(t => t.OpenGraphImage).HasMaxLength(UrlLength).IsNoProse();
        template.Translate(t => t.Title)
            .Translate(t => t.Description)
            .Translate(t => t.Keywords)
            .Translate(t => t.Author)
            .Translate(t => t.OpenGraphType)
            .Translate(t => t.OpenGraphImage);
        template.IsTable("koine_seo_templates");
    }

    private static void AddPublications(ModelBuilder builder)
    {
        var publication = builder.Entity<Publication>();
        publication.HasKey(p => new { p.PageId, p.Language });
        publication.HasOne<Page>().WithMany().HasForeignKey(p => p.PageId);
        publication.IsTable("koine_page_publications");

        // The path leads the key. With the site first, SQLite would walk that key for queries that name no path.
        var address = builder.Entity<Address>();
        address.HasKey(a => new { a.Path, a.Site, a.Language });
        address.HasIndex(a => new { a.PageId, a.Language, a.Site });
        address.HasOne<Page>().WithMany().HasForeignKey(a => a.PageId);
        address.IsTable("koine_page_addresses");

        var state = builder.Entity<StateRow>();
        state.HasKey(s => s.Name);
        state.HasData(
            new StateRow { Name = StateRow.Format, Value = StateRow.CurrentFormat },
            new StateRow { Name = StateRow.Stamp, Value = "" });
        state.IsTable("koine_page_state");
    }

    // Koine's SQL names these columns, so a naming convention must leave them alone. The tables are in snake case already, or
    // EFCore.NamingConventions would give the types that are derived later another table than their base.
    private static void IsTable(this EntityTypeBuilder type, string name)
    {
        type.ToTable(name);
        foreach (var property in type.Metadata.GetDeclaredProperties())
        {
            property.SetColumnName(property.Name);
        }
    }

    // A converted text varies by language but is no unit, so neither a machine nor an agency translates "article" or a URL.
    private static void IsNoProse(this PropertyBuilder<string?> property) => property.HasConversion(text => text, text => text);
}
