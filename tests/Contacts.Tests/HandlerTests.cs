using Contacts.Pages;
using HtmxTagHelpers;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace Contacts.Tests;

public sealed class HandlerTests(ContactsApp app) : IClassFixture<ContactsApp>
{
    [Fact]
    public void Asking_for_the_form_opens_the_dialog()
    {
        using var scope = app.Services.CreateScope();
        var db = scope.ServiceProvider.GetRequiredService<ContactsDb>();

        var http = new DefaultHttpContext { Request = { Headers = { ["HX-Request"] = "true" } } };
        var model = new IndexModel(db) { PageContext = new() { HttpContext = http } };

        var result = Assert.IsType<PageFragmentResult>(model.OnGetNew());
        Assert.Equal("new", result.FragmentName);
        Assert.Equal("OpenDialog", http.Response.Htmx().Current.Commands.Single().Name);
    }
}
