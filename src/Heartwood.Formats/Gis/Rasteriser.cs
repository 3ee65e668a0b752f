using Heartwood.Planning.Landscape;
using NetTopologySuite.Geometries;

namespace Heartwood.Formats.Gis;

/// <summary>Turns shapes into cells, and cells into shapes.</summary>
internal static class Rasteriser
{
    private const int MostCrossings = 10_000_000;

    /// <summary>Tells of each cell whose centre a polygon holds, or that a line or a point touches. It may tell of one twice.</summary>
    public static void Cover(Grid grid, Geometry shape, Action<int> covered)
    {
        (double X, double Y) Place(Coordinate point) => ((point.X - grid.Left) / grid.CellSize, (grid.Top - point.Y) / grid.CellSize);
        switch (shape)
        {
            case Polygon polygon:
                Fill(grid, polygon.Holes.Append(polygon.Shell).Select(ring => Array.ConvertAll(ring.Coordinates, Place)), covered);
                break;
            case GeometryCollection parts:
                Array.ForEach(parts.Geometries, part => Cover(grid, part, covered));
                break;
            default:
                var points = Array.ConvertAll(shape.Coordinates, Place);
                for (int i = 0; i < points.Length; i++)
                {
                    Trace(grid, points[Math.Max(0, i - 1)], points[i], covered);
                }
                break;
        }
    }

    /// <summary>The outline of cells that are joined by their sides.</summary>
    public static Polygon Outline(Grid grid, int[] cells)
    {
        // Each side that faces outward is an edge, with the cell on its right.
        HashSet<int> inside = [.. cells];
        HashSet<(int X, int Y, int Way)> edges = [];
        foreach (int cell in cells)
        {
            for (int side = 0; side < 4; side++)
            {
                _ = !inside.Contains(grid.Neighbour(cell, 2 * side)) && edges.Add((cell % grid.Columns + (side is 1 or 2 ? 1 : 0), cell / grid.Columns + side / 2, (side + 1) % 4));
            }
        }

        List<LinearRing> rings = [];
        foreach (var first in edges.OrderBy(edge => (edge.Y, edge.X, edge.Way)).ToList())
        {
            List<Coordinate> corners = [];
            for (var edge = first; edges.Remove(edge);)
            {
                // Where two cells meet at a corner alone, turning left keeps a hole apart from the shell, as a valid polygon must.
                var (x, y, way) = (edge.X + Grid.Steps[2 * edge.Way].Across, edge.Y + Grid.Steps[2 * edge.Way].Down, edge.Way);
                edge = Enumerable.Range(3, 3).Select(turn => (x, y, (way + turn) % 4)).First(next => next == first || edges.Contains(next));
                corners.AddRange(edge.Way == way ? [] : [new(grid.Left + x * grid.CellSize, grid.Top - y * grid.CellSize)]);
            }
            rings.AddRange(corners.Count > 0 ? [new([.. corners, corners[0]])] : []);
        }
        return new(rings[0], [.. rings.Skip(1)]);
    }

    private static void Fill(Grid grid, IEnumerable<(double X, double Y)[]> rings, Action<int> covered)
    {
        static int FirstCentreFrom(double place, int count) => (int)Math.Clamp(Math.Ceiling(place - 0.5), 0, count);
        List<(int Row, double X)> crossings = [];
        foreach (var ring in rings)
        {
            for (int i = 1; i < ring.Length; i++)
            {
                // Taken from the top, an edge crosses a row at one place for both polygons that share it.
                var (upper, lower) = ring[i - 1].Y < ring[i].Y ? (ring[i - 1], ring[i]) : (ring[i], ring[i - 1]);
                for (int row = FirstCentreFrom(upper.Y, grid.Rows); row < FirstCentreFrom(lower.Y, grid.Rows); row++)
                {
                    crossings.Add((row, upper.X + (row + 0.5 - upper.Y) / (lower.Y - upper.Y) * (lower.X - upper.X)));
                }
                if (crossings.Count > MostCrossings)
                {
                    throw new InputException(new Place(null), Text.Of($"a polygon's edges cross the rows of the grid more than {MostCrossings:N0} times."), "Simplify or split it, or take larger cells.");
                }
            }
        }
        crossings.Sort();
        for (int i = 1; i < crossings.Count; i += 2)
        {
            for (int column = FirstCentreFrom(crossings[i - 1].X, grid.Columns), end = FirstCentreFrom(crossings[i].X, grid.Columns); column < end; column++)
            {
                covered(crossings[i].Row * grid.Columns + column);
            }
        }
    }

    private static void Trace(Grid grid, (double X, double Y) from, (double X, double Y) to, Action<int> covered)
    {
        var (upper, lower) = from.Y < to.Y ? (from, to) : (to, from);
        double XAt(double y, double ifLevel) => upper.Y == lower.Y ? ifLevel : upper.X + (Math.Clamp(y, upper.Y, lower.Y) - upper.Y) / (lower.Y - upper.Y) * (lower.X - upper.X);
        for (int row = (int)Math.Max(0, upper.Y); row < grid.Rows && row <= lower.Y; row++)
        {
            var (enters, leaves) = (XAt(row, upper.X), XAt(row + 1, lower.X));
            for (int column = (int)Math.Max(0, Math.Min(enters, leaves)); column < grid.Columns && column <= Math.Max(enters, leaves); column++)
            {
                covered(row * grid.Columns + column);
            }
        }
    }
}
