using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace HtmxTagHelpers;

/// <summary>
/// Finds a value that nothing bound beside a parameter that got none, as after a rename. It decides when the handler
/// and its view have run, because either may read the value by itself.
/// </summary>
internal sealed class ValueCheck(
    HandlerCall call,
    List<SentValue> unbound,
    List<StarvedParameter> starved,
    RequestMistakes mistakes
)
{
    private const int MostNames = 3;

    private readonly RequestReads _reads = RequestReads.Watch(call.Action.HttpContext);

    private readonly bool _hasBoundNothing = call.Action.ModelState.Values.All(entry => entry.RawValue is null);

    private HttpContext Http => call.Action.HttpContext;

    public static void Begin(HandlerCall call, RequestMistakes mistakes)
    {
        var http = call.Action.HttpContext;
        var sent = SentValue.AllOf(http.Request);
        var unbound = sent.FindAll(value => value.IsUnboundIn(call.Action));
        if (unbound.Count > 0 && StarvedParameter.AllOf(call, sent) is [_, ..] starved && !http.Response.HasStarted)
        {
            var check = http.AddFeature(new ValueCheck(call, unbound, starved, mistakes));
            http.Response.OnStarting(() =>
            {
                check.End();
                return Task.CompletedTask;
            });
        }
    }

    /// <summary>Only the first call counts.</summary>
    public void End()
    {
        var unread = unbound.FindAll(value => !_reads.Has(value));
        unbound.Clear();
        if (Find(unread) is { } mistake)
        {
            mistakes.Note(mistake);
        }
    }

    private Mistake? Find(List<SentValue> values)
    {
        foreach (var parameter in starved)
        {
            // A form posts CategoryId beside a bound Id, and a path has a listId beside an optional id.
            bool MayBeMeant(SentValue value) =>
                parameter.IsRequired
                || value.Source == BindingSource.Query
                || (value.Source == BindingSource.Form && !parameter.IsProperty);
            if (values.Find(value => MayBeMeant(value) && parameter.IsRelatedTo(value.Name)) is { } related)
            {
                return Describe([related], [parameter]);
            }
        }

        if (values.Count > 0 && starved.FindAll(parameter => parameter.IsRequired) is [_, ..] required)
        {
            return Describe(values, required);
        }

        // Optional ones go without all the time, and a button in a form posts each field, wanted or not.
        var isOnlyValue = values is [var only] && _hasBoundNothing && IsSentByField(only);
        var own = values.FindAll(value =>
            value.Source == BindingSource.Form
                ? isOnlyValue
                : value.Source == BindingSource.Query && !value.IsInAddressOf(Http.Request)
        );

        // Bound properties serve the whole page, so a handler that has got a value of its own is not waiting for them.
        var waiting = starved.FindAll(parameter => !parameter.IsProperty || call.Arguments.Count == 0);
        return own.Count > 0 && own.Count <= waiting.Count ? Describe(own, waiting) : null;
    }

    // htmx 2 names the field, and htmx 4 its tag.
    private bool IsSentByField(SentValue value) =>
        Http.Request.Headers[HtmxRequestHeaders.Keys.TriggerName] == value.Name
        || Http.Request.Headers[HtmxRequestHeaders.Keys.Source].ToString().Split('#')[0]
            is "input"
                or "select"
                or "textarea";

    private Mistake Describe(List<SentValue> values, List<StarvedParameter> parameters) =>
        new(
            $"Nothing has bound {Listed(values.Select(value => value.Name))}, "
                + $"while {call.Name} got no value for {Listed(parameters.Select(parameter => parameter.Name))}.",
            "Use the same name in the view and in the handler."
        );

    // Names only: values are users' data, which does not belong in a log.
    private static string Listed(IEnumerable<string> names) =>
        string.Join(", ", names.Distinct().Take(MostNames).Select(name => $"'{Mistake.Shown(name)}'"))
        + (names.Distinct().Count() > MostNames ? " and more" : "");
}
