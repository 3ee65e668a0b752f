using Heartwood.Formats.Tables;
using Heartwood.Planning;

namespace Heartwood.Formats.Cases;

/// <summary>What any table of cases may have to be warned of.</summary>
internal static class CaseNotices
{
    public static IEnumerable<Notice> For(CaseSource source, CaseDigest digest)
    {
        var fractions =
            from column in digest.Inputs
            let input = source.Columns.First(given => given.Input?.Key == column.Key).Input
            where input.Column.Unit == Unit.Percent && column.Most is > 0 and <= 1 && column.First.Any(value => value.Number is > 0 and < 1)
            select new Notice(NoticeKind.Doubtful, Text.Of($"{column.Key} is never above {column.Most:0.###}. It is read as a percentage: if these are fractions, multiply them by 100."));
        string defaults = Text.List(source.Defaulted.Select(taken =>
            Text.Of($"{taken.Key.Key} = {(object?)taken.Key.Default.Number ?? taken.Key.Default.Word}{(taken.Value < digest.Count ? $" (in {Text.Count(taken.Value, "case")})" : "")}")));
        var idle =
            from pair in source.Overridden
            group pair by pair.Key.Winner into beaten
            let names = beaten.Select(pair => pair.Key.Idle).ToList()
            select new Notice(
                names.Exists(source.IsFlag) ? NoticeKind.Doubtful : NoticeKind.Skipped,
                $"Where {beaten.Key.Key} is given, {Text.List(names.Select(input => input.Key))} {(names.Count == 1 ? "has" : "have")} no effect. Leave it out to use {(names.Count == 1 ? "that" : "those")}.");
        return
        [
            .. fractions,
            .. idle,
            .. source.Warnings.Select(message => new Notice(NoticeKind.Doubtful, message)),
            .. defaults == "" ? [] : new Notice[] { new(NoticeKind.Assumed, $"These were not given, so defaults were taken: {defaults}.") },
        ];
    }
}
