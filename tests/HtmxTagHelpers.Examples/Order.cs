namespace HtmxTagHelpers.Examples;

public sealed record Order(int Id, string Customer = "");
