using Contacts.Pages;
using HtmxTagHelpers;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace Contacts.Tests;

public sealed class HandlerTests(ContactsApp app) : IClassFixture<ContactsApp>
{
    [Fact]
    public async Task Asking_for_the_form_focuses_its_first_field()
    {
        using var scope = app.Services.CreateScope();
        var db = scope.ServiceProvider.GetRequiredService<ContactsDb>();

        var http = new DefaultHttpContext { Request = { Headers = { ["HX-Request"] = "true" } } };
        var model = new IndexModel(db) { PageContext = new() { HttpContext = http } };

        await model.OnGetEditAsync(1);
        var command = http.Response.Htmx().Current.Commands.Single();
        Assert.Equal(("Focus", "#name-1"), (command.Name, command.Argument));
    }
}
