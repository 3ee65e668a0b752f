using System.Runtime.InteropServices;

namespace Heartwood.Numerics;

internal enum ProgramStatus
{
    Optimal,
    Infeasible,
    Unbounded,
}

/// <param name="Status">The rest has meaning only if it is optimal.</param>
/// <param name="Objective">The maximum.</param>
/// <param name="Columns">Each variable's value.</param>
/// <param name="Duals">For each row, what the maximum gains for each unit by which the row's bound rises.</param>
internal sealed record ProgramSolution(ProgramStatus Status, double Objective, double[] Columns, double[] Duals);

/// <summary>A linear program to be maximised, built a column at a time and solved by HiGHS.</summary>
internal sealed class LinearProgram
{
    /// <summary>From about this many columns, the interior-point method beats the simplex.</summary>
    private const int Large = 20_000;

    private readonly List<double> costs = [], floors = [], ceilings = [], values = [], rowFloors = [], rowCeilings = [];
    private readonly List<int> starts = [], rows = [];

    public int ColumnCount => costs.Count;

    public int AddRow(double least, double most)
    {
        rowFloors.Add(least);
        rowCeilings.Add(most);
        return rowFloors.Count - 1;
    }

    /// <summary>Starts a column. <see cref="Add"/> then gives its entries, one at most for each row.</summary>
    public void AddColumn(double cost, double least = 0)
    {
        costs.Add(cost);
        floors.Add(least);
        ceilings.Add(double.PositiveInfinity);
        starts.Add(values.Count);
    }

    public void Add(int row, double value)
    {
        rows.Add(row);
        values.Add(value);
    }

    public ProgramSolution Solve(CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var solution = new ProgramSolution(ProgramStatus.Optimal, 0, new double[costs.Count], new double[rowFloors.Count]);
        if (costs.Count == 0)
        {
            return rowFloors.Zip(rowCeilings).All(row => row.First <= 1e-6 && row.Second >= -1e-6) ? solution : solution with { Status = ProgramStatus.Infeasible };
        }

        // Either method can stall on a program that is only just infeasible, and presolve cannot tell infeasible from unbounded.
        string[] methods = costs.Count < Large ? ["simplex", "ipm"] : ["ipm", "simplex"];
        foreach (var (attempt, method) in methods.Index())
        {
            using var highs = new Highs(method, presolves: attempt == 0 && costs.Count >= Large, costs.Count >= Large / 4 ? cancellation : default);
            highs.Pass(Span(costs), Span(floors), Span(ceilings), Span(rowFloors), Span(rowCeilings), Span(starts), Span(rows), Span(values));
            var status = highs.Run();
            cancellation.ThrowIfCancellationRequested();
            if (status is { } known)
            {
                return solution with { Status = known, Objective = known == ProgramStatus.Optimal ? highs.Read(solution.Columns, solution.Duals) : 0 };
            }
        }
        throw new InvalidOperationException("HiGHS could not solve the linear program. Its figures may differ too much in size.");
    }

    private static Span<T> Span<T>(List<T> list) => CollectionsMarshal.AsSpan(list);
}
