namespace Heartwood.Planning.Credits;

/// <summary>What one scenario does in a year, in tonnes of carbon and cubic metres.</summary>
internal readonly record struct YearChange(double ForestTC, double ProductsTC, double HarvestM3);

/// <summary>
/// A baseline and a project, year by year. They are compared only at the years that both have, and each change between those is spread evenly.
/// To set one's true years against the other's straight line would make gains and reversals out of nothing.
/// </summary>
internal sealed record LedgerPair(YearChange[] Baseline, YearChange[] Project)
{
    private const int MostYears = 10_000;

    /// <summary>The most years between two at which they are compared.</summary>
    public int StepYears { get; private init; }

    /// <summary>Whether one of them has years that the other lacks.</summary>
    public bool WasAligned { get; private init; }

    /// <exception cref="InputException">One does not close or is out of order, or they start or end in different years.</exception>
    public static LedgerPair Of(Ledger baseline, Ledger project)
    {
        FaultList faults = new();
        Check(baseline, faults);
        Check(project, faults);
        faults.ThrowIfAny();
        foreach (var (end, verb) in (ReadOnlySpan<(Index, string)>)[(0, "starts"), (^1, "ends")])
        {
            if (baseline.Rows[end].Year != project.Rows[end].Year)
            {
                faults.Add(
                    PlaceOf(project, end.GetOffset(project.Rows.Count)),
                    Text.Of($"the project {verb} in year {project.Rows[end].Year}, and the baseline in year {baseline.Rows[end].Year} ({PlaceOf(baseline, end.GetOffset(baseline.Rows.Count))})."),
                    "Run both for the same years.");
            }
        }
        faults.ThrowIfAny();
        int[] shared = [.. baseline.Rows.Select(row => row.Year).Intersect(project.Rows.Select(row => row.Year))];
        return shared.Length == 2 && Math.Min(baseline.Rows.Count, project.Rows.Count) > 2
            ? throw new InputException(PlaceOf(project, 1), Text.Of($"the baseline has no year {project.Rows[1].Year}, nor any other of the project's between the first and the last."), "Run both with the same step, or with steps that meet.")
            : new(Changes(baseline, shared), Changes(project, shared))
            {
                StepYears = shared.Zip(shared.Skip(1), (from, to) => to - from).Max(),
                WasAligned = shared.Length < Math.Max(baseline.Rows.Count, project.Rows.Count),
            };
    }

    public static Place PlaceOf(Ledger ledger, int row) => ledger.Places?.Invoke(row) ?? new($"the ledger of {ledger.Scenario}") { Line = row + 1 };

    private static void Check(Ledger ledger, FaultList faults)
    {
        if (ledger.Rows.Count < 2 || (long)ledger.Rows[^1].Year - ledger.Rows[0].Year > MostYears)
        {
            faults.Add(PlaceOf(ledger, 0), $"the ledger of {ledger.Scenario} {(ledger.Rows.Count < 2 ? "has fewer than two rows" : Text.Of($"covers more than {MostYears:N0} years"))}.", "Give a row for the start, and one for the end of each year or step.");
            return;
        }
        for (int row = 1; row < ledger.Rows.Count; row++)
        {
            var (before, now) = (ledger.Rows[row - 1], ledger.Rows[row]);
            if (now.Year <= before.Year)
            {
                faults.Add(PlaceOf(ledger, row), Text.Of($"year {now.Year} follows year {before.Year}."), "Give each year of a scenario once.");
            }
            else if (ledger.LeaksAt(row))
            {
                faults.Add(
                    PlaceOf(ledger, row),
                    Text.Of($"the ledger does not close: from year {before.Year} to {now.Year} the stocks change by {now.StockTC - before.StockTC:0.######} t C, but uptake less emissions is {now.UptakeTC - now.EmittedTC:0.######}."),
                    "Make the two agree to a millionth of the stock. Look for a row that is missing, or for rounded figures.");
            }
        }
    }

    private static YearChange[] Changes(Ledger ledger, int[] years)
    {
        var (changes, rows) = (new YearChange[years[^1] - years[0]], ledger.Rows);
        for (int step = 1, from = 0; step < years.Length; step++)
        {
            var (to, harvest, span) = (from, 0.0, years[step] - years[step - 1]);
            while (rows[to].Year < years[step])
            {
                harvest += rows[++to].HarvestM3;
            }
            double forest = rows[to].LiveTC - rows[from].LiveTC + (rows[to].DeadTC - rows[from].DeadTC);
            changes.AsSpan(years[step - 1] - years[0], span).Fill(new(forest / span, (rows[to].ProductsTC - rows[from].ProductsTC) / span, harvest / span));
            from = to;
        }
        return changes;
    }
}
