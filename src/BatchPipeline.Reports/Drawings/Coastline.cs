using System.Globalization;
using System.Numerics;

namespace BatchPipeline.Reports.Drawings;

/// <summary>Natural Earth's shores (public domain), as tests/tools/make-coastline.mjs simplified them.</summary>
internal static class Coastline
{
    /// <summary>Each is a ring of longitudes and latitudes.</summary>
    public static ImmutableArray<ImmutableArray<Vector2>> Shores { get; } =
        [.. Embedded.Text("coastline.txt").Split('\n').Where(line => line is [not '#', ..]).Select(Shore)];

    private static ImmutableArray<Vector2> Shore(string line)
    {
        Vector2 at = Vector2.Zero;
        IEnumerable<int[]> steps = line.Split(' ').Select(step => int.Parse(step, CultureInfo.InvariantCulture)).Chunk(2);
        return [.. steps.Select(step => (at += new Vector2(step[0], step[1])) / 1000)];
    }
}
