using System.Collections.Concurrent;
using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc;

namespace HtmxTagHelpers.TestSite;

public sealed class Movie
{
    public int Id { get; set; }

    [Required]
    public string Title { get; set; }

    public decimal Price { get; set; }
}

public sealed class MovieStore : ConcurrentDictionary<int, Movie>
{
    private int _lastId;

    public void Insert(Movie movie) => this[movie.Id = Interlocked.Increment(ref _lastId)] = movie;
}

/// <summary>In the shape that the framework's scaffolder gives a controller.</summary>
[AutoValidateAntiforgeryToken]
public sealed class FilmsController(MovieStore movies) : Controller
{
    public IActionResult Index() => View(movies.Values);

    public IActionResult Create() => View();

    [HttpPost]
    public IActionResult Create([Bind("Id,Title,Price")] Movie movie)
    {
        if (!ModelState.IsValid)
        {
            return View(movie);
        }

        movies.Insert(movie);
        return RedirectToAction(nameof(Index));
    }

    public IActionResult Edit(int? id) => movies.TryGetValue(id ?? 0, out var movie) ? View(movie) : NotFound();

    [HttpPost]
    public IActionResult Edit(int id, [Bind("Id,Title,Price")] Movie movie)
    {
        if (id != movie.Id || !ModelState.IsValid)
        {
            return View(movie);
        }

        movies[id] = movie;
        return RedirectToAction(nameof(Index));
    }

    public IActionResult Delete(int? id) => Edit(id);

    [HttpPost]
    [ActionName("Delete")]
    public IActionResult DeleteConfirmed(int id) =>
        movies.TryRemove(id, out _) ? RedirectToAction(nameof(Index)) : NotFound();
}
