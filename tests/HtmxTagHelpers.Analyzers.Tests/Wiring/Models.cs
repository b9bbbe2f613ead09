using System.Collections.Generic;
using Microsoft.AspNetCore.Mvc;

public enum Status
{
    Open,
    Shipped,
}

public interface INamed { }

public class Order
{
    public int Id { get; set; }

    public string Name { get; set; } = "";
}

public sealed class RushOrder : Order { }

public sealed class Customer { }

public class Filter
{
    public int Min { get; set; }

    [FromQuery(Name = "q")]
    public string? Text { get; set; }
}

public readonly record struct MuteId(int Value)
{
    public static bool TryParse(string text, out MuteId id) => (id = new(text.Length)).Value > 0;
}

public readonly record struct SpokenId(int Value)
{
    public static bool TryParse(string text, out SpokenId id) => (id = new(text.Length)).Value > 0;

    public override string ToString() => $"{Value}";
}

public class CartViewComponent : ViewComponent { }

[ViewComponent(Name = "Totals")]
public class Sums { }
