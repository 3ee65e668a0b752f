using CsCheck;
using Heartwood.Numerics;
using Heartwood.Tests.Support;

namespace Heartwood.Tests.Numerics;

public class StatisticsTests
{
    [Fact]
    public void A_quantile_is_the_first_sorted_value_whose_running_weight_reaches_it() =>
        Gen.Select(Gen.Int[0, 20], Gen.Int[1, 9]).Array[1, 60].ForEach(200, items =>
        {
            using var loans = new Loans(new());
            var sample = new WeightedSample(items.Length, loans);
            Array.ForEach(items, item => sample.Add(item.Item1, item.Item2 / 1024.0));
            int[] expanded = [.. items.SelectMany(item => Enumerable.Repeat(item.Item1, item.Item2)).Order()];
            foreach (int rank in new[] { 1, (expanded.Length + 1) / 2, expanded.Length })
            {
                Assert.Equal(expanded[rank - 1], sample.Quantile(rank / 1024.0));
            }
        });

    [Theory]
    [InlineData(0, 3)]
    [InlineData(2.0 / 3, 1.5)]
    public void A_ridge_shrinks_the_slope_and_not_the_constant(double penalty, double slope)
    {
        // With x = -1, 0, 1 the slope is Σxy / (Σx² + 3 × penalty).
        var fit = new RidgeRegression(2);
        Array.ForEach([-1.0, 0, 1], x => fit.Add([1, x], 10 + 3 * x, 1));
        Assert.Equal([10, slope], fit.Solve(penalty), (a, b) => Math.Abs(a - b) < 1e-12);
    }

    [Fact]
    public void Least_squares_recovers_a_polynomial()
    {
        var fit = new RidgeRegression(5);
        for (double x = -2; x < 2; x += 0.1)
        {
            fit.Add([1, x, x * x, x * x * x, x * x * x * x], 4 - x + 0.5 * x * x * x, 1 + x * x);
        }

        Assert.Equal([4, -1, 0, 0.5, 0], fit.Solve(0), (a, b) => Math.Abs(a - b) < 1e-9);
    }

    [Fact]
    public void The_random_stream_is_SplitMix64_and_differs_by_name_and_seed()
    {
        Assert.Equal((0xE220A8397B1DCDAF >> 11) / Math.Pow(2, 53), new RandomStream(0, "").Next());
        Assert.Distinct(new[] { new RandomStream(1, "ab").Next(), new RandomStream(1, "ba").Next(), new RandomStream(2, "ab").Next() });
    }
}
