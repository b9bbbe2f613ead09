namespace HtmxTagHelpers.Testing;

/// <summary>Acts on each event of a stream in order, as our script does.</summary>
internal sealed class Streams(LoadedPage page)
{
    public void Play(Exchange exchange, Response response)
    {
        if (page.Settings is null)
        {
            throw new HtmxTestException(
                $"{exchange.Element.StartTag()} is answered with a stream, which only our script reads. "
                    + "Add <htmx-scripts /> to the layout."
            );
        }

        // A stream may replace its own element. It then belongs to the nearest ancestor that is left.
        var line = exchange.Element.SelfAndAncestors().ToList();
        foreach (var sent in response.SentEvents)
        {
            Act(sent, line.Find(element => element.IsInPage()) ?? page.Body);
        }

        if (response.IsStreamCut)
        {
            page.Failures.ShowNotice(page.Settings.Text["networkError"], page.Document.DocumentElement);
        }
    }

    private void Act(StreamEvent sent, IElement owner)
    {
        switch (sent.Type)
        {
            case StreamEvent.Updates:
                page.Content.Apply(sent.Data, new() { Target = owner, Swap = new("none") }, owner);
                page.Triggers.Process();
                break;
            case StreamEvents.Trigger:
                ResponseEvents.In(sent.Data).ToList().ForEach(fired => page.Responses.Fire(fired, owner));
                break;
            case StreamEvents.WaitingToasts:
                page.Tab.KeptCommands.AddRange(WaitingToasts.Decode(sent.Data));
                break;
            case StreamEvents.Redirect:
                page.Tab.Navigate(new("GET", page.Resolve(sent.Data)));
                break;
            case StreamEvents.Location:
                page.Requests.Follow(Relocation.Parse(sent.Data)!);
                break;
            case StreamEvents.Refresh:
                page.Tab.Reload();
                break;
            case StreamEvents.Failure:
                page.Failures.ShowStreamFailure(sent.Data);
                break;
        }
    }
}
