using System.Runtime.CompilerServices;

namespace Heartwood.Numerics;

/// <summary>
/// Solves a large program in which a few rows couple many sources, each with its own columns to send its supply along. At any prices for
/// those few rows, dynamic programming finds each source's best column. A sample of the sources gives prices that are nearly right, so
/// only the columns that are nearly best need to be solved for. More are added until none could gain anything, so the optimum is exact.
/// </summary>
/// <param name="program">Its sources' rows are equations, and come after the coupling rows.</param>
/// <param name="homes">
/// For each of its first columns, the row of its source, in which it has a 1. They are in the order of those rows, and a column
/// sends supply on only to earlier sources. The program's other columns are in no source's row.
/// </param>
internal sealed class Sifting(LinearProgram program, List<int> homes)
{
    private const int LeastSources = 600, SampleEvery = 8;

    /// <summary>What may be left to gain, as a share of all that the sources are worth.</summary>
    private const double Tolerance = 1e-11;

    public ProgramSolution Solve(CancellationToken cancellation)
    {
        if (Sample() is not { } sample || sample.Solve(cancellation) is not { Status: ProgramStatus.Optimal, Duals: var duals })
        {
            return program.Solve(cancellation);
        }
        bool[] isKept = [.. Enumerable.Range(0, program.ColumnCount).Select(column => column >= homes.Count)];
        for (int spare = (homes[^1] - homes[0]) / 4; ;)
        {
            double[] regrets = Price(duals).Regrets, rising = [.. regrets.Where(regret => regret > 0).Order()];
            double most = spare < rising.Length ? rising[spare] : double.PositiveInfinity;
            int[] columns = [.. Enumerable.Range(0, isKept.Length).Where(column => isKept[column] |= column < homes.Count && regrets[column] <= most)];
            var solution = program.Part(columns, []).Solve(cancellation);
            if (columns.Length == isKept.Length || solution.Status == ProgramStatus.Unbounded || (solution.Status == ProgramStatus.Optimal && IsBest(solution.Duals)))
            {
                double[] values = new double[isKept.Length];
                foreach (var (column, value) in columns.Zip(solution.Columns))
                {
                    values[column] = value;
                }
                return solution with { Columns = values };
            }
            (duals, spare) = solution.Status == ProgramStatus.Optimal ? (solution.Duals, spare + spare / 4) : (duals, 3 * spare);
        }
    }

    /// <summary>Of the sources that nothing flows into, one in every few by supply, which takes the supply of those before it. Null if there are few.</summary>
    private LinearProgram? Sample()
    {
        bool[] isFed = new bool[program.RowCount];
        for (int column = 0; column < homes.Count && program.RowCount >= LeastSources; column++)
        {
            foreach (int row in program.RowsOf(column))
            {
                isFed[row] |= row != homes[column];
            }
        }
        int[] sources = [.. homes.Distinct().Where(row => !isFed[row])];
        if (sources.Length < LeastSources)
        {
            return null;
        }
        var (supplies, step, carried) = (new Dictionary<int, double>(), sources.Sum(row => program.RowFloors[row]) * SampleEvery / sources.Length, 0.0);
        foreach (int row in sources)
        {
            carried += program.RowFloors[row];
            (supplies[row], carried) = carried >= step || row == sources[^1] ? (carried, 0) : (0.0, carried);
        }
        return program.Part(Enumerable.Range(0, program.ColumnCount).Where(column => column >= homes.Count || supplies.GetValueOrDefault(homes[column], 1) > 0), supplies.Select(supply => (supply.Key, supply.Value)));
    }

    /// <summary>At the prices of the coupling rows, what a unit at each source is worth, and how far each column falls short of that.</summary>
    [MethodImpl(Compile.Kernel)]
    private (double[] Prices, double[] Regrets) Price(double[] duals)
    {
        double[] prices = [.. duals[..homes[0]], .. new double[duals.Length - homes[0]]], regrets = new double[homes.Count];
        for (int first = 0, end = 0; first < homes.Count; first = end)
        {
            double best = double.NegativeInfinity;
            for (; end < homes.Count && homes[end] == homes[first]; end++)
            {
                best = Math.Max(best, regrets[end] = program.ReducedCost(end, prices));
            }
            prices[homes[first]] = best;
            for (int column = first; column < end; column++)
            {
                regrets[column] = best - regrets[column];
            }
        }
        return (prices, regrets);
    }

    private bool IsBest(double[] duals)
    {
        var (prices, sources) = (Price(duals).Prices, Enumerable.Range(homes[0], duals.Length - homes[0]));
        return sources.Sum(row => program.RowFloors[row] * (prices[row] - duals[row])) <= Tolerance * sources.Sum(row => program.RowFloors[row] * Math.Abs(duals[row]));
    }
}
