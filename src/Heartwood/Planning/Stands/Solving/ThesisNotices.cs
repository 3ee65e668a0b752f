using Heartwood.Science.Fire;
using Heartwood.Science.Trees;

namespace Heartwood.Planning.Stands.Solving;

/// <summary>What a user of the thesis's model must know.</summary>
internal static class ThesisNotices
{
    /// <param name="stand">The stand.</param>
    /// <param name="asked">The problem as given, before the model fixed parts of it.</param>
    public static IEnumerable<Notice> For(Stand stand, StandProblem asked)
    {
        yield return new(
            NoticeKind.Doubtful,
            "The thesis's equations overstate carbon, by 1.3 to 1.9 times against ORGANON, and their gain from thinning comes from their cap on density. Use them only to reproduce the thesis.",
            stand.Id);
        var (fire, usual) = (asked.Fire, FireRegime.None);
        (string Name, bool IsChanged)[] unused =
        [
            ("severe weather", (fire.SevereShare != usual.SevereShare && fire.SevereShare > 0) || fire.Severe with { AppliesWindLimit = false } != usual.Severe),
            ("crown fire", fire.ModerateConditionalShare != usual.ModerateConditionalShare || fire.SevereConditionalShare != usual.SevereConditionalShare
                || fire.Moderate.FoliarMoisturePct != usual.Moderate.FoliarMoisturePct),
            ("regeneration", fire.RegenerationPerHa != usual.RegenerationPerHa),
            ("the table of fuels", fire.Fuels != FuelMatrix.Standard && fire.Fuels != FuelMatrix.Thesis),
        ];
        if (Text.List(unused.Where(setting => setting.IsChanged).Select(setting => setting.Name)) is { Length: > 0 } names)
        {
            yield return new(NoticeKind.Doubtful, $"Settings for {names} have no effect, because the thesis's model has its own fuels and ingrowth, and surface fire in one weather.", stand.Id);
        }
        if (stand.Trees.Count(tree => tree.Species != Species.DouglasFir) is > 0 and int others)
        {
            yield return new(NoticeKind.Assumed, $"The thesis's model has only Douglas-fir, and grows {Text.Count(others, "record")} of other species as that.", stand.Id);
        }
        if (stand.Trees.Count(tree => tree.HeightM is null) is > 0 and int heights && !stand.IsGenerated)
        {
            yield return new(NoticeKind.FilledIn, $"Of {Text.Count(stand.Trees.Count, "record")}, {heights} had no height. It was estimated from ORGANON's equations.", stand.Id);
        }
    }
}
