using System.Runtime.Intrinsics;
using Heartwood.Numerics;

namespace Heartwood.Tests.Numerics;

public class KdTreeTests
{
    [Theory]
    [InlineData(40, 40)]
    [InlineData(900, 500)]
    public void Each_point_is_found_in_its_own_cell_and_the_budget_holds(int budget, int cells)
    {
        var random = new RandomStream(1, "points");
        KdPoint[] points = [.. Enumerable.Range(0, 500).Select(id => Point(id, (float)random.Next(), (float)random.Next(), 1))];
        var tree = new KdTree(points, [200, 0, 300], budget, new Loans(new()));
        Assert.Equal(cells, tree.Cells.Count);
        Assert.Equal(Enumerable.Range(0, 500), points.Select(point => point.Id).Order());
        int[] found = [.. points.Select(point => point.Id < 200 ? 0 : 2), 1];
        tree.Find([.. points.Select(point => point.Position), default], found);
        Assert.Equal([.. tree.Cells.Index().OrderBy(cell => cell.Item.Start).SelectMany(cell => Enumerable.Repeat(cell.Index, cell.Item.Count)), -1], found);
    }

    [Fact]
    public void Heavy_points_are_parted_before_light_ones()
    {
        KdPoint[] points = [Point(0, 0, 0, 1), Point(1, 1, 0, 1), Point(2, 100, 0, 0.001f), Point(3, 103, 0, 0.001f)];
        var tree = new KdTree(points, [2, 2], 3, new Loans(new()));
        Assert.Equal([2, 3], tree.Cells.Where(cell => cell.Count == 2).SelectMany(cell => points.Skip(cell.Start).Take(2)).Select(point => point.Id));
    }

    [Fact]
    public void Identical_points_share_a_cell() =>
        Assert.Single(new KdTree([Point(0, 0.1f, 7, 0.3f), Point(1, 0.1f, 7, 0.7f), Point(2, 0.1f, 7, 1)], [3], 10, new Loans(new())).Cells);

    private static KdPoint Point(int id, float x, float y, float weight) => new() { Id = id, Position = Vector256.Create(x, 0, 0, 0, 0, 0, 0, y), Weight = weight };
}
