using Heartwood.Planning.Stands;
using Heartwood.Science.Fire;

namespace Heartwood.Reports;

/// <summary>A stand through the years under one policy, if no fire comes.</summary>
internal sealed record StandTrack(string Name, Ink Ink, IReadOnlyList<StandView> Views);

/// <summary>The stand by decade: its side view, its diameters, its canopy fuel and what a fire would do.</summary>
internal static class StandStructure
{
    private const int MostSteps = 20;
    private const int MostDiameterClasses = 30;

    /// <summary>The model's one-foot layers are averaged in threes, which keeps a page of many stands small.</summary>
    private const int LayersInPoint = 3;

    public static Section Section(StandPlan plan, UnitFormat format)
    {
        int stride = (plan.Problem.Stages + MostSteps - 1) / MostSteps;
        List<StandView> Shown(IReadOnlyList<StandView> views) => [.. views.Where((_, stage) => stage % stride == 0 || stage == plan.Problem.Stages)];

        List<StandTrack> tracks = [new(PlanTerms.NeverThinName, Ink.Baseline, Shown(StandView.OfNeverThin(plan)))];
        if (plan.Thinnings.Count > 0)
        {
            tracks.Add(new(plan.OptimumName, Ink.Plan, Shown(StandView.OfOptimum(plan))));
        }

        string[] years = [.. tracks[0].Views.Select(view => Text.Of($"{view.Year}"))];
        var conditions = Markup.Of($"<div>{years.Select((_, frame) => Blocks.Frame(frame, Conditions(plan, tracks, frame, format)))}</div>");
        return new(
            "The stand",
            Blocks.Paragraph($"The stand if no fire has come{(tracks.Count > 1 ? ", just after any thinning in the year shown" : "")}."),
            Blocks.Stepper(years, Blocks.Grid([.. SideView.Figures(tracks, format), Diameters(tracks, format).Html(format), Fuel(tracks, format).Html(format), conditions])));
    }

    /// <summary>The trees in each diameter class, from the first class to the last that has any.</summary>
    public static Series Classes(StandTrack track, int frame, double widthCm)
    {
        var trees = track.Views[frame].Trees;
        int count = trees.Count == 0 ? 0 : (int)(trees.Max(tree => tree.DbhCm) / widthCm) + 1;
        var series = new Series(track.Name, Shape.Bars, track.Ink, new double[count], new double[count]) { Frame = frame };
        for (int i = 0; i < count; i++)
        {
            series.X[i] = (i + 0.5) * widthCm;
        }

        foreach (var tree in trees)
        {
            series.Y[(int)(tree.DbhCm / widthCm)] += tree.TreesPerHa;
        }

        return series;
    }

    private static Chart Diameters(List<StandTrack> tracks, UnitFormat format)
    {
        double thickest = tracks.SelectMany(track => track.Views).SelectMany(view => view.Trees).Max(tree => (double?)tree.DbhCm) ?? 1;
        double width = format.RoundStep(Measure.Diameter, thickest / MostDiameterClasses);
        return new(
            "Diameter distribution",
            new("Diameter at breast height", Measure.Diameter, (Math.Floor(thickest / width) + 1) * width),
            new("Density", Measure.Density),
            [.. tracks.SelectMany(track => track.Views.Select((_, frame) => Classes(track, frame, width)))])
        {
            Note = $"Classes of {format.Amount(Measure.Diameter, width)}. The vertical scale changes from year to year.",
        };
    }

    private static Chart Fuel(List<StandTrack> tracks, UnitFormat format)
    {
        List<Series> profiles = [.. tracks.SelectMany(track => track.Views.Select((_, frame) => Profile(track, frame)))];
        double densest = profiles.Max(profile => profile.X.Max()), tallest = profiles.Max(profile => profile.Y[^1]);
        var bases = tracks.SelectMany(track => track.Views.Select((view, frame) =>
            new Series($"{track.Name}, canopy base", Shape.Dashed, track.Ink, [0, densest], [view.Fire.Canopy.BaseHeightM, view.Fire.Canopy.BaseHeightM]) { Frame = frame }));
        return new("Canopy fuel profile", new("Canopy fuel", Measure.BulkDensity, densest), new("Height", Measure.Length, tallest), densest > 0 ? [.. profiles, .. bases] : profiles)
        {
            IsUpright = true,
            Note = $"Conifer foliage and fine twigs, in layers of {format.Amount(Measure.Length, LayersInPoint * FireEffects.LayerM)}. A low base lets fire climb; a dense canopy lets it run. A sparse understory lowers the base only part of the way, so it can lie in a gap.",
        };
    }

    private static Series Profile(StandTrack track, int frame)
    {
        var layers = track.Views[frame].Fire.ProfileKgM3;

        // One point more than the layers fill brings the line back to zero above the tallest tree.
        int count = (layers.Count + LayersInPoint - 1) / LayersInPoint + 1;
        var series = new Series(track.Name, Shape.Line, track.Ink, new double[count], new double[count]) { Frame = frame };
        for (int layer = 0; layer < count * LayersInPoint; layer++)
        {
            series.X[layer / LayersInPoint] += layer < layers.Count ? layers[layer] / LayersInPoint : 0;
            series.Y[layer / LayersInPoint] += (layer + 0.5) * FireEffects.LayerM / LayersInPoint;
        }

        return series;
    }

    private static Markup Conditions(StandPlan plan, List<StandTrack> tracks, int frame, UnitFormat format)
    {
        Row Of(string name, Measure measure, Func<StandView, double> value) => new($"{name} ({format.UnitOf(measure).Label})", view => format.Number(measure, value(view)));

        Row[] OfFire(string name, Func<FireEffects, FireEffect> effect) =>
        [
            new($"{name}: type in that fuel", view => TypeName(effect(view.Fire).Type)),
            Of($"{name}: spread", Measure.Spread, view => effect(view.Fire).SpreadMMin),
            .. plan.FightsFire ? [new($"{name}: share of the stand burned", view => UnitFormat.Percent(effect(view.Fire).BurnedShare))] : Array.Empty<Row>(),
            new($"{name}: basal area killed", view => UnitFormat.Percent(effect(view.Fire).BasalAreaKilledShare)),
        ];
        Row[] rows =
        [
            Of("Density", Measure.Density, view => view.Totals.TreesPerHa),
            Of("Basal area", Measure.BasalArea, view => view.Totals.BasalAreaM2Ha),
            Of("Canopy base height", Measure.Length, view => view.Fire.Canopy.BaseHeightM),
            Of("Canopy bulk density", Measure.BulkDensity, view => view.Fire.Canopy.BulkDensityKgM3),
            new("Main surface fuel model", view => view.Fire.Severe.Fuel.Code),
            .. OfFire(plan.Problem.IsThesis ? "Fire" : "Moderate fire", fire => fire.Moderate),
            .. plan.Problem.IsThesis ? [] : OfFire("Severe fire", fire => fire.Severe),
        ];
        var table = new Table<Row>(Text.Of($"What a fire would meet and do in year {tracks[0].Views[frame].Year}"), rows, format).Words("Measure", row => row.Name);
        tracks.ForEach(track => table.Figures(track.Name, row => row.Value(track.Views[frame])));
        return table.Html();
    }

    private static string TypeName(FireType type) => type switch
    {
        FireType.Surface => "Surface",
        FireType.Passive => "Torching",
        FireType.Conditional => "Conditional crown",
        _ => "Active crown",
    };

    private sealed record Row(string Name, Func<StandView, string> Value);
}
