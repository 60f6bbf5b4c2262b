using System.Collections.Concurrent;
using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore.Query;

namespace Koine.EntityFrameworkCore.Internals;

/// <summary>
/// What EF Core caches for a query: one plan per language, each compiled on first use. Choosing the language at each run, rather
/// than in the cache key, also serves <c>EF.CompileQuery</c>. Contexts share an instance, so it must never hold on to one.
/// </summary>
internal sealed class QueryPlans<TResult>
{
    private readonly ConcurrentDictionary<LanguageView, Plan> _plans = new();
    private readonly TranslationModel _model;
    private readonly QueryMarkers _markers;
    private readonly Expression _query;
    private readonly FollowUpQuery? _followUp;
    private readonly bool _isAsync;
    private Func<QueryContext, TResult>? _untranslated;

    public QueryPlans(Expression query, bool isAsync, TranslationModel model)
    {
        _model = model;
        _isAsync = isAsync;
        _markers = new QueryMarkers(model);
        _query = _markers.Visit(query);
        _followUp = model.Entities.Count == 0 ? null : FollowUpQuery.Recognize(_query);
    }

    public TResult Execute(QueryContext context)
    {
        if (_untranslated is { } untranslated)
        {
            return untranslated(context);
        }

        var session = TranslationSession.Of(context.Context);
        var view = ChooseView(context, session);
        if (!_plans.TryGetValue(view, out var plan))
        {
            plan = _plans.GetOrAdd(view, Compile(session, view));
        }

        var compilation = plan.Compilation;
        if (compilation.TracksEntities)
        {
            session.Entities.BeginQuery(compilation.View);
        }

        foreach (var language in compilation.Alphabets)
        {
            _model.Dialect.PrepareAlphabet(((RelationalQueryContext)context).Connection.DbConnection, language);
        }

        return compilation.BulkUpdate is { } update ? update.Run(plan.Run, context, session) : plan.Run(context);
    }

    private LanguageView ChooseView(QueryContext context, TranslationSession session)
    {
        var view = _markers.NamesLanguage
            ? _markers.RequestedView(context, session.Languages)
            : OwnersView(context, session) ?? session.CurrentView;
        return _markers.WithoutFallback && !view.IsSubstitute ? view.Languages.View(view.Tag, fallsBack: false) : view;
    }

    private LanguageView? OwnersView(QueryContext context, TranslationSession session)
    {
        if (_followUp is null || !session.MayTrackOtherLanguages)
        {
            return null;
        }

        foreach (var owner in _followUp.FindOwners(context, session.Tracker).Select(owner => owner.ToEntityEntry()))
        {
            if (_followUp.IsReload)
            {
                session.Entities.Find(owner.Entity)?.NoteReread();
            }

            if (session.Entities.ViewOf(session.Entities.RootOf(owner)) is { } view)
            {
                return view.Latest(session.Languages);
            }
        }

        return null;
    }

    private Plan Compile(TranslationSession session, LanguageView view)
    {
        var compilation = new QueryCompilation(_model, view)
        {
            IncludesHidden = _markers.IncludesHidden,
            MarksAllEntities = _markers.NamesLanguage || _followUp is not null,
        };
        session.Context.GetService<IDatabase>();
        var run = session.Database!.Compile<TResult>(_query, _isAsync, compilation);
        if (!compilation.DependsOnLanguage)
        {
            _untranslated = run;
        }

        return new Plan(run, compilation);
    }

    private sealed record Plan(Func<QueryContext, TResult> Run, QueryCompilation Compilation);
}
