using System.Diagnostics;
using System.Text;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Infrastructure;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ViewEngines;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.Extensions.Options;

namespace HtmxTagHelpers;

/// <summary>While it is open, views run as the framework runs them, but nothing of them reaches the client.</summary>
internal readonly struct Offscreen : IDisposable
{
    private static readonly Writers Discarding = new(TextWriter.Null);

    private readonly HttpContext _http;
    private readonly IHttpResponseBodyFeature? _body;

    // A view's FlushAsync() goes past its writer, to the response's body.
    public Offscreen(HttpContext http)
    {
        _http = http;
        _body = http.Feature<IHttpResponseBodyFeature>();
        http.SetFeature<IHttpResponseBodyFeature>(new StreamResponseBodyFeature(Stream.Null));
    }

    public static IHttpResponseStreamWriterFactory WritersTo(TextWriter? output) =>
        output is null ? Discarding : new Writers(output);

    /// <summary>The framework's executor, which also fills in <c>[ViewData]</c> properties.</summary>
    public static ViewExecutor Executor(IServiceProvider services, TextWriter? output = null) =>
        new(
            services.GetRequiredService<IOptions<MvcViewOptions>>(),
            WritersTo(output),
            services.GetRequiredService<ICompositeViewEngine>(),
            services.GetRequiredService<ITempDataDictionaryFactory>(),
            services.GetRequiredService<DiagnosticListener>(),
            services.GetRequiredService<IModelMetadataProvider>()
        );

    public void Dispose() => _http.SetFeature(_body);

    private sealed class Writers(TextWriter output) : IHttpResponseStreamWriterFactory
    {
        public TextWriter CreateWriter(Stream stream, Encoding encoding) => output;
    }
}
