namespace HtmxTagHelpers.Examples;

public sealed record Order(int Id);
