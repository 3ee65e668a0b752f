using Heartwood.Numerics;
using Heartwood.Tests.Support;

namespace Heartwood.Tests.Numerics;

public class LanesTests
{
    public static TheoryData<string> Paths => [.. Enum.GetNames<VectorPath>()];

    [Theory]
    [MemberData(nameof(Paths))]
    public void Exp_and_log_are_good_to_single_precision(string path) => Assert.InRange(Enum.Parse<VectorPath>(path).Run(new WorstError()), 0, 4e-7);

    [Theory]
    [MemberData(nameof(Paths))]
    public void Every_lane_counts_in_a_sum_a_maximum_and_a_mask(string path) => Assert.Empty(Enum.Parse<VectorPath>(path).Run(new LanesMissed()));

    private sealed class WorstError : ILaneWork<double>
    {
        public double Run<T>()
            where T : struct, ILanes<T>
        {
            double worst = 0;
            for (float x = -59; x < 79; x += 0.00137f)
            {
                float y = MathF.Exp(x);
                worst = Math.Max(worst, Math.Abs(T.Greatest(T.Exp(x)) / Math.Exp(x) - 1));
                worst = Math.Max(worst, Math.Abs(T.Greatest(T.Log(y)) - Math.Log(y)) / Math.Max(1, Math.Abs(x)));
            }

            Near.Equal(-88, T.Greatest(T.Log(0)), 0.01);
            Assert.True(double.IsFinite(T.Greatest(T.Exp(1000))));
            return worst;
        }
    }

    private sealed class LanesMissed : ILaneWork<List<int>>
    {
        public List<int> Run<T>()
            where T : struct, ILanes<T> => [.. Enumerable.Range(0, T.Count).Where(lane =>
        {
            float[] column = [.. Enumerable.Range(0, T.Count).Select(i => i == lane ? 5f : -1f)];
            T value = T.Load(column, 0);
            return T.Sum(value) != column.Sum() || T.Greatest(value) != 5 || !T.Any(value > 0) || T.Any(value > 5) || T.Sum(T.Select(value > 0, value, 0)) != 5;
        })];
    }
}
