using Heartwood.Numerics;

namespace Heartwood.Planning.Estate;

/// <summary>Says why a program has no plan: which constraints conflict, and how far each would have to give if the others held.</summary>
internal static class Conflict
{
    private const int MostNamed = 8;

    public static string Explain(History history, EstateProgram program, double burntShare, CancellationToken cancellation)
    {
        var rows = new ProgramRows(program, history).Rows.FindAll(row => row.Constraint is not null);
        (Optimum Optimum, List<ProgramRow> Rows) Eased(Constraint[] eased)
        {
            List<ProgramRow> loose = [.. rows.SelectMany(row => eased.Contains(row.Constraint) ? Loosened(row) : [row])];
            var gain = eased.Aggregate(new Linear(), (sum, constraint) => sum.Add(Give(constraint), -1));
            return (new(history, program, (gain, loose), burntShare, cancellation), loose);
        }

        // With every constraint free to give, those whose rows have a price prove together that there is no plan.
        var (all, every) = Eased([.. program.Constraints]);
        Constraint[] named = [.. every.Where((_, i) => Math.Abs(all.ShadowPrice(i)) > 1e-9).Select(row => row.Constraint!).Distinct()];
        foreach (var spare in named.Length is > 1 and <= MostNamed ? named : [])
        {
            Constraint[] others = [.. named.Where(constraint => constraint != spare)];
            named = new Optimum(history, program, (new(), rows.FindAll(row => others.Contains(row.Constraint))), burntShare, cancellation).Status == ProgramStatus.Infeasible ? others : named;
        }
        string[] ways =
        [
            .. from constraint in named.Take(MostNamed)
               let alone = Eased([constraint]).Optimum
               where alone.Status == ProgramStatus.Optimal
               select $"{(named.Length > 1 ? constraint.Wording : "it")} must give by {Amount(-alone.Gain, constraint)}",
        ];
        var together = program.Constraints.Select(constraint => (constraint, Give: all.Variables.GetValueOrDefault(Give(constraint)))).Where(one => one.Give > 1e-9).Select(one => $"{one.constraint.Wording} by {Amount(one.Give, one.constraint)}");
        return $"No plan meets {Text.List(named.Select(constraint => constraint.Wording), most: MostNamed)}{(named.Length > 1 ? " together" : "")}. "
            + (ways.Length > 0 ? $"{(ways.Length > 1 ? "Any one of these is enough: " : "For a plan, ")}{string.Join("; ", ways)}." : $"Easing one is not enough. These must all give: {Text.List(together, most: MostNamed)}.");
    }

    private static Variable Give(Constraint constraint) => new(constraint, 0, "give");

    private static string Amount(double give, Constraint constraint) =>
        Text.Of($"{(give >= 100 ? Text.Of($"{Math.Ceiling(give * (1 - 1e-9)):N0}") : Text.Of($"{give:G3}"))} {(constraint.Unit == "" ? "in its worst period" : constraint.Unit)}");

    private static IEnumerable<ProgramRow> Loosened(ProgramRow row) =>
        from kind in row.Kind == ConstraintKind.Equal ? [ConstraintKind.AtLeast, ConstraintKind.AtMost] : new[] { row.Kind }
        select row with { Kind = kind, Sum = new Linear().Add(row.Sum).Add(Give(row.Constraint!), kind == ConstraintKind.AtLeast ? 1 : -1) };
}
