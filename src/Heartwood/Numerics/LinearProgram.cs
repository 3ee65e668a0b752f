using System.Runtime.CompilerServices;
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
    /// <summary>Below this many columns, a solve is over before presolving or a check for cancellation would be repaid.</summary>
    private const int Small = 4000;

    private readonly List<double> costs = [], floors = [], values = [], rowFloors = [], rowCeilings = [];
    private readonly List<int> starts = [], rows = [];

    public int ColumnCount => costs.Count;

    public int RowCount => rowFloors.Count;

    public IReadOnlyList<double> RowFloors => rowFloors;

    public int AddRow(double least, double most)
    {
        rowFloors.Add(least);
        rowCeilings.Add(most);
        return rowFloors.Count - 1;
    }

    /// <summary>Starts a column. <see cref="Add"/> then gives its entries, one at most for each row.</summary>
    public void AddColumn(double cost, double least)
    {
        costs.Add(cost);
        floors.Add(least);
        starts.Add(values.Count);
    }

    public void Add(int row, double value)
    {
        rows.Add(row);
        values.Add(value);
    }

    public ReadOnlySpan<int> RowsOf(int column) => Span(rows)[starts[column]..EndOf(column)];

    /// <summary>What a unit of a column gains, less what it uses at some prices.</summary>
    [MethodImpl(Compile.Kernel)]
    public double ReducedCost(int column, double[] prices)
    {
        double cost = costs[column];
        for (int i = starts[column], end = EndOf(column); i < end; i++)
        {
            cost -= prices[rows[i]] * values[i];
        }
        return cost;
    }

    /// <summary>The program with only some of its columns, and with some rows made equal to other amounts.</summary>
    [MethodImpl(Compile.Kernel)]
    public LinearProgram Part(IEnumerable<int> columns, IEnumerable<(int Row, double Amount)> amounts)
    {
        var part = new LinearProgram();
        part.rowFloors.AddRange(rowFloors);
        part.rowCeilings.AddRange(rowCeilings);
        foreach (var (row, amount) in amounts)
        {
            part.rowFloors[row] = part.rowCeilings[row] = amount;
        }
        foreach (int column in columns)
        {
            part.AddColumn(costs[column], floors[column]);
            part.rows.AddRange(RowsOf(column));
            part.values.AddRange(Span(values)[starts[column]..EndOf(column)]);
        }
        return part;
    }

    public ProgramSolution Solve(CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var solution = new ProgramSolution(ProgramStatus.Optimal, 0, new double[costs.Count], new double[rowFloors.Count]);
        if (costs.Count == 0)
        {
            return rowFloors.Zip(rowCeilings).All(row => row.First <= 1e-6 && row.Second >= -1e-6) ? solution : solution with { Status = ProgramStatus.Infeasible };
        }

        // Presolve cannot tell infeasible from unbounded, and either method can stall on a program that is only just infeasible.
        bool isSmall = costs.Count + rowFloors.Count < Small;
        double[] ceilings = [.. Enumerable.Repeat(double.PositiveInfinity, costs.Count)];
        foreach (var (method, presolves) in new[] { ("simplex", !isSmall), ("simplex", isSmall), ("ipm", false) })
        {
            using var highs = new Highs(method, presolves, isSmall ? default : cancellation);
            highs.Pass(Span(costs), Span(floors), ceilings, Span(rowFloors), Span(rowCeilings), Span(starts), Span(rows), Span(values));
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

    private int EndOf(int column) => column + 1 < starts.Count ? starts[column + 1] : values.Count;
}
