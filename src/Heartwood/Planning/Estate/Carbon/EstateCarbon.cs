using Heartwood.Planning.Budget;
using Heartwood.Science.Carbon;

namespace Heartwood.Planning.Estate;

/// <summary>A period's carbon stocks at its end, and its flows.</summary>
internal readonly record struct CarbonPeriod(double ForestTC, double ProductsTC, double SequesteredTC, double FireReleaseTC, double HarvestTC);

/// <summary>The carbon of a history, from period 0.</summary>
internal sealed record CarbonAccount(IReadOnlyList<CarbonPeriod> Periods, Ledger Ledger, BudgetResult? Budget);

/// <summary>
/// A way of counting an estate's carbon. For a linear program, the stock is what each class usually holds, and what is left of the
/// surplus that each earlier treatment put in each pool, wood products among them. Threads may share it.
/// </summary>
internal abstract class EstateCarbon(EstateSetup setup)
{
    protected EstateSetup Setup => setup;

    /// <summary>For each pool, what is left of a tonne at the end of the period in which it came, of the next, and so on.</summary>
    private double[][] Left => field ??= [.. Enum.GetValues<Pool>().Select(pool => pool == Pool.Products ? ProductsLeft() : LeftIn(pool))];

    public abstract CarbonAccount Account(History history, string name, CancellationToken cancellation);

    /// <summary>A quantity whose sum over the periods is that of each period's stock times a weight.</summary>
    public Quantity Weighted(Func<int, double> weight)
    {
        double[] weights = [.. Enumerable.Range(0, setup.Periods + 1).Select(weight)];
        double[][] worth = [.. weights.Select((_, period) => Array.ConvertAll(Left, left => left.Zip(weights.Skip(period), (share, later) => share * later).Sum()))];
        return new()
        {
            Standing = (estate, land, period) => weights[period] == 0 ? 0 : weights[period] * UsualTCHa(estate, land, period),
            Treated = (estate, treatment, period) =>
            {
                var (surplus, sum) = (SurplusOf(estate, treatment, period), 0.0);
                for (int pool = 0; pool < PoolSet.PoolCount; pool++)
                {
                    sum += surplus[pool] * worth[period][pool];
                }
                return sum;
            },
        };
    }

    /// <summary>The stock in each period, as a linear program reckons it.</summary>
    public double[] LinearStocks(History history)
    {
        double[] stocks = [.. history.Land.Select((land, period) => land.Sum(one => one.Value * UsualTCHa(history.Estate, one.Key, period)))];
        for (int period = 1; period < stocks.Length; period++)
        {
            double[] added = new double[PoolSet.PoolCount];
            foreach (var (treatment, area) in history.Flows[period])
            {
                var surplus = SurplusOf(history.Estate, treatment, period);
                for (int pool = 0; pool < added.Length; pool++)
                {
                    added[pool] += area * surplus[pool];
                }
            }
            for (int later = period; later < stocks.Length; later++)
            {
                stocks[later] += added.Select((carbon, pool) => carbon * Left[pool][later - period]).Sum();
            }
        }
        return stocks;
    }

    protected abstract double UsualTCHa(Estate estate, AreaClass land, int period);

    /// <summary>What an action or a fire leaves in each pool, beyond what the land's new class usually holds.</summary>
    protected abstract PoolValues Surplus(Estate estate, Treatment treatment, int period);

    protected virtual double[] LeftIn(Pool pool) => new double[setup.Periods];

    private PoolValues SurplusOf(Estate estate, Treatment treatment, int period) => treatment is { Action: null, IsFire: false } ? default : Surplus(estate, treatment, period);

    private double[] ProductsLeft() => [.. setup.Problem.Products.Run([1, .. new double[setup.Years - 1]]).Chunk(setup.Model.PeriodYears).Select(years => years[^1].StoredTC)];
}
