using Heartwood.Formats.Results;
using Heartwood.Formats.Studies;
using Heartwood.Numerics;

namespace Heartwood.Cli.Batches;

/// <summary>The flags with which <c>heartwood run</c> does a share of a study.</summary>
internal static class ShardOptions
{
    private static readonly Syntax<Shard?> Fraction = new("I/N", given => Read(given), (shard, _) => shard?.ToString());

    public static SettingList<BatchRole> Settings { get; } = new()
    {
        { "shard", Fraction, "Run only share I of N, from 1, for heartwood merge. For stand, estate and landscape.", r => r.Shard, (r, v) => r with { Shard = v } },
        {
            "prepare", Syntax.Switch, "Do only what all shards need first: a landscape's calibration and largest cuts, or the ends of an estate's frontier.", r => r.Shard == Shard.Preparation,
            (r, v) => !v ? r : r.Shard is null ? r with { Shard = Shard.Preparation } : throw new InputException(new Place("prepare"), "it cannot go with --shard.", "Prepare first, and then run each shard with --prepared DIR.")
        },
        { "prepared", Syntax.FilePath("DIR"), "The --out folder of --prepare, so that a shard need not do that again.", _ => null, (r, v) => r with { Finished = [ShardFolder.Read(v!)] } },
    };

    private static Shard Read(GivenValue given) => given.Text.Split('/') is [var first, var second] && (Syntax.ParseInteger(first, given.Place), Syntax.ParseInteger(second, given.Place)) is ( >= 1 and var number, <= Shard.Most and var count) && number <= count
        ? new(number, count)
        : throw new InputException(given.Place, $"\"{given.Text}\" is not a shard.", Text.Of($"Write it like 3/8. Shards count from 1, and there can be {Shard.Most:N0}."));
}
