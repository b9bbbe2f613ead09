using System.Buffers;
using Microsoft.AspNetCore.Html;

namespace HtmxTagHelpers;

/// <summary>Tells whether an outer step will replace the response's body, and then sends the updates itself.</summary>
internal delegate bool IsReplaced(HttpResponse response, bool hasBody);

/// <summary>
/// Stands around an endpoint, and adds the queued updates to its body. Nothing is sent until all have rendered.
/// </summary>
internal sealed class UpdateGate(HttpContext http, IsReplaced isReplaced) : BodyGate(http)
{
    // With the zero, this holds for UTF-16 too.
    private static readonly SearchValues<byte> WhiteSpace = SearchValues.Create(" \t\r\n\f\0"u8);

    private bool _hasHeld;
    private string? _whyOpened;

    /// <summary>The path base at the endpoint, which middleware takes away on its way out.</summary>
    public PathString PathBase { get; } = http.Request.PathBase;

    private HttpResponse Response => Http.Response;

    private bool IsLeftToOuterStep => !Response.HasStarted && isReplaced(Response, HasBody);

    /// <summary>Writes the main content as it is, and the updates after it.</summary>
    public static Task AppendAsync(HttpResponse response, Stream body, ReadOnlyMemory<byte> main, string updates)
    {
        var hasNoContent = response.ContentType is null || response.StatusCode == StatusCodes.Status204NoContent;
        if (main.IsEmpty && hasNoContent)
        {
            response.SwapNothing();
        }
        else if (!main.Span.ContainsAnyExcept(WhiteSpace))
        {
            response.ContentType = HtmlBody.IsPlainError(response) ? null : response.ContentType;
            return HtmlBody.WriteAsync(response, body, ReadOnlyMemory<byte>.Empty, UpdatePlace.BlankContent + updates);
        }
        else if (HtmlBody.IsPlainError(response))
        {
            return HtmlBody.WriteAfterTextAsync(response, body, main, updates);
        }

        return HtmlBody.WriteAsync(response, body, main, updates);
    }

    /// <summary>Renders the updates here and now, if they are going to be sent.</summary>
    public Task RenderAsync()
    {
        if (!IsOpen)
        {
            MoveLongCommandsToBody(write: null);
        }

        return PendingResponse.UpdatesOf(Http) is { } updates && (IsLeftToOuterStep || Obstacle() is null)
            ? updates.RenderAsync()
            : Task.CompletedTask;
    }

    protected override int CapacityFor(FirstWrite write)
    {
        MoveLongCommandsToBody(write);
        if (PendingResponse.UpdatesOf(Http) is null)
        {
            return 0;
        }

        _whyOpened = UpdateObstacles.InHeaders(Response) ?? UpdateObstacles.InFirstWrite(Response, write);
        _hasHeld = _whyOpened is null && !isReplaced(Response, hasBody: true);
        return _hasHeld ? Response.Capacity() : 0;
    }

    protected override ValueTask SendAsync() =>
        PendingResponse.UpdatesOf(Http) is { } updates ? SendWithAsync(updates) : ReleaseAsync();

    private async ValueTask SendWithAsync(UpdateQueue updates)
    {
        if (IsLeftToOuterStep)
        {
            await ReleaseAsync();
        }
        else if (Obstacle() is not { } obstacle)
        {
            var html = await updates.TakeHtmlAsync();
            ViewRenderer.Of(Http).SaveTempData();
            await AppendAsync(Response, Original.Stream, Open(), html);
        }
        else if (HasBody)
        {
            updates.DropWithWarning(obstacle);
            await ReleaseAsync();
        }
    }

    /// <summary>They travel as an update that swaps nothing, so that htmx itself keeps them out of the page.</summary>
    private void MoveLongCommandsToBody(FirstWrite? write)
    {
        if (PendingResponse.CommandsOf(Http) is not { } commands)
        {
            return;
        }

        var obstacle = UpdateObstacles.InBody(Response)
            ?? (write is { } first ? UpdateObstacles.InFirstWrite(Response, first) : null);
        if (obstacle is null && commands.TakeForBody() is { } text)
        {
            PendingResponse
                .Of(Http)
                .Updates.Add(new(UpdatePlace.Of("html", SwapStyle.None)) { Content = new HtmlString(text) });
        }
    }

    private string? Obstacle()
    {
        if (!IsOpen && !Response.HasStarted)
        {
            return UpdateObstacles.InHeaders(Response);
        }

        return _hasHeld
            ? UpdateObstacles.TooLarge(Response)
            : _whyOpened ?? "the body was written before they were queued";
    }
}
