namespace HtmxTagHelpers.Tests;

/// <summary>A user's unit test of a handler, with no host and no services.</summary>
public sealed class ResponseStateTests
{
    [Fact]
    public void Toasts_commands_and_updates_can_be_read()
    {
        var http = new DefaultHttpContext { Request = { Headers = { ["HX-Request"] = "true" } } };
        var content = new HtmlString("x");
        http.Response.Htmx()
            .Toast("Saved", ToastKind.Success)
            .CloseDialog("#editor")
            .Update("#rows", "_Row", 7, SwapStyle.AfterBegin)
            .Update("#note", content);

        var state = http.Response.Htmx().Current;
        Assert.Equal([new("Saved", ToastKind.Success)], state.Toasts);
        Assert.Equal([("CloseDialog", "#editor")], state.Commands.Select(command => (command.Name, command.Argument)));
        Assert.Equal(
            [("#rows", SwapStyle.AfterBegin, "_Row", 7, null), ("#note", SwapStyle.InnerHTML, null, null, content)],
            state.Updates.Select(update => (update.Target, update.Swap, update.ViewName, update.Model, update.Content))
        );
        Assert.Empty(state.Triggers);
    }
}
