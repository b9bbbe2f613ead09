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
    private readonly HttpContext _http;
    private readonly IHttpResponseBodyFeature? _body;

    // A view's FlushAsync() goes past its writer, to the response's body.
    public Offscreen(HttpContext http)
    {
        _http = http;
        _body = http.Feature<IHttpResponseBodyFeature>();
        http.SetFeature<IHttpResponseBodyFeature>(new StreamResponseBodyFeature(Stream.Null));
    }

    public static IHttpResponseStreamWriterFactory Writers { get; } = new NullWriters();

    /// <summary>The framework's executor, which also fills in <c>[ViewData]</c> properties.</summary>
    public static ViewExecutor Executor(IServiceProvider services) =>
        new(
            services.GetRequiredService<IOptions<MvcViewOptions>>(),
            Writers,
            services.GetRequiredService<ICompositeViewEngine>(),
            services.GetRequiredService<ITempDataDictionaryFactory>(),
            services.GetRequiredService<DiagnosticListener>(),
            services.GetRequiredService<IModelMetadataProvider>()
        );

    public void Dispose() => _http.SetFeature(_body);

    private sealed class NullWriters : IHttpResponseStreamWriterFactory
    {
        public TextWriter CreateWriter(Stream stream, Encoding encoding) => TextWriter.Null;
    }
}
