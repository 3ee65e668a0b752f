namespace Heartwood.Planning.Landscape;

/// <summary>What all the runs of a landscape share.</summary>
internal sealed class LandscapeSetup
{
    private const double MostResultBytes = 16e9;

    public LandscapeSetup(LandscapeModel model, LandscapeProblem problem, CancellationToken cancellation)
    {
        (Model, Problem) = (model, problem);
        Check();
        (Terms, Access) = (new(model, problem, cancellation), Access.Of(model));
        Fire = model.Fire is { } map ? new(model, map, problem) : null;
        if (model.Ecosystems is var (zones, rates))
        {
            var cells = Enumerable.Range(0, model.Grid.Cells).Where(cell => model.CellUnits[cell] >= 0).ToLookup(cell => zones.Cells[cell]);
            Ecosystems = [.. rates.Select((rate, zone) => (cells[zone].ToArray(), rate))];
        }
    }

    public LandscapeModel Model { get; }

    public LandscapeProblem Problem { get; }

    public LandscapeTerms Terms { get; }

    /// <summary>At the start.</summary>
    public Access? Access { get; }

    public (int[] Cells, double Rate)[] Ecosystems { get; } = [];

    public FireGround? Fire { get; }

    private void Check()
    {
        var (faults, names, place) = (new FaultList(), Problem.Scenarios.Select(scenario => scenario.Name).ToList(), new Place(nameof(Problem.Scenarios)));
        if (names.Count == 0 || names.Distinct(StringComparer.OrdinalIgnoreCase).Count() < names.Count || names.Exists(name => name.Length is 0 or > 60 || !name.All(letter => char.IsLetterOrDigit(letter) || letter is '-' or '_')))
        {
            faults.Add(place, "each scenario needs a name of its own, which is also that of its folder.", "Use letters, digits, - and _.");
        }
        double bytes = names.Count * (6.0 * Model.Grid.Cells * Enumerable.Range(0, Problem.Years + 1).Count(Problem.IsMapped) + 2000.0 * Problem.Years * Model.ManagementUnits.Count);
        if (bytes > MostResultBytes)
        {
            faults.Add(place, Text.Of($"their maps and totals would take about {bytes / 1e9:0} GB, and the limit is {MostResultBytes / 1e9:0}."), "Map fewer years with map_every, or take fewer scenarios or larger cells.");
        }
        foreach (var (wanted, row) in Model.Netdowns.Select(one => (one.Scenarios, one.Place)).Concat(Model.Rules.Select(one => (one.Scenarios, one.Place))).Concat(Model.Outbreaks.Select(one => (one.Scenarios, one.Place))))
        {
            if (wanted.Except(names, StringComparer.OrdinalIgnoreCase).FirstOrDefault() is { } stray)
            {
                faults.Add(row, $"the study has no scenario \"{stray}\".", $"Give {Text.List(names, "or")}, or add it to the setting scenarios.");
            }
        }
        foreach (var scenario in Problem.Scenarios)
        {
            if (scenario.LeastBlockHa > scenario.MostBlockHa)
            {
                faults.Add(new(nameof(scenario.LeastBlockHa)), Text.Of($"in {scenario.Name}, the least block is {scenario.LeastBlockHa:0.##} ha and the largest {scenario.MostBlockHa:0.##}."), "Lower least_block, or raise most_block.");
            }
            if (Model.Fire is { Weather.Length: 0 } && scenario.Fire == FireMode.Spread)
            {
                faults.Add(new(nameof(scenario.Fire)), $"in {scenario.Name}, fire cannot spread without weather.", "Add --weather FILE, or set fire to non-spatial.");
            }
            if (scenario.FireEmulation > 0 && Model.Fire is not { Weather.Length: > 0 })
            {
                faults.Add(new(nameof(scenario.FireEmulation)), $"in {scenario.Name}, there is no spreading fire to emulate.", "Give a fire cycle and weather.");
            }
            if (scenario.Cuts.Select(cut => cut.ManagementUnit).OfType<string>().Except(Model.ManagementUnits, StringComparer.OrdinalIgnoreCase).FirstOrDefault() is { } stray)
            {
                faults.Add(new(nameof(scenario.Cuts)), $"there is no management unit \"{stray}\".", $"Give {Text.List(Model.ManagementUnits, "or", most: 10)}.");
            }
            if (scenario.Cuts.DistinctBy(cut => cut.ManagementUnit, StringComparer.OrdinalIgnoreCase).Count() < scenario.Cuts.Count)
            {
                faults.Add(new(nameof(scenario.Cuts)), "some land is given two cuts.", "Give one number, without commas in it, or one UNIT=M3 for each management unit. To compare cuts, use scenarios.");
            }
        }
        faults.ThrowIfAny();
    }
}
