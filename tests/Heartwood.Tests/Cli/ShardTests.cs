using Heartwood.Formats.Results;
using Heartwood.Tests.Support;

namespace Heartwood.Tests.Cli;

public sealed class ShardTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    private string Stands(string more = "") => scratch.Write("s.toml", $"command = 'stand'\ninput = '{scratch.Write("t.csv", Invocation.Trees)}'\nfire_interval = 30\nyears = 40\n{more}");

    private string[] Shards(string study, int count, params string[] flags) =>
        [.. Enumerable.Range(1, count).Select(i => Invocation.Done(["run", study, "--shard", $"{i}/{count}", "--out", scratch[$"shards/{i}"], .. flags]) is var _ ? scratch[$"shards/{i}"] : "")];

    private void AssertSameAsWhole(string study, int count, params string[] flags)
    {
        var whole = Invocation.Done("run", study, "--out", scratch["whole"]);
        var merged = Invocation.Done(["merge", .. Shards(study, count, flags).Reverse(), "--out", scratch["merged"]]);
        static SortedDictionary<string, byte[]> Bytes(string folder) => new(Invocation.Contents(folder).Keys.Except(["study.toml", Manifest.Name]).ToDictionary(name => name, name => File.ReadAllBytes(Path.Combine(folder, name))));
        Assert.Equal(Bytes(scratch["whole"]), Bytes(scratch["merged"]));
        Assert.Equal(whole.Output.Replace(scratch["whole"], ""), merged.Output.Replace(scratch["merged"], ""));
    }

    [Theory]
    [InlineData("", 2)]
    [InlineData("", 3)]
    [InlineData("suppression = 'conservative'\ncompare_roads = true", 4)]
    [InlineData("sweep = ['fire_interval=20,40,80']", 4)]
    public void Merged_stands_are_the_whole_run_byte_for_byte(string more, int count) => AssertSameAsWhole(Stands(more), count);

    [Theory]
    [InlineData("estate", "replicates=3 periods=6 fire_cycle=[50,100] cut=[30000,5000000,max]", 4)]
    [InlineData("estate", "replicates=5 periods=6 fire_cycle=100 cut=max", 3)]
    [InlineData("estate", "replicates=4 periods=6 fire_cycle=100 cut=30000 mode=oldest-first", 2)]
    [InlineData("estate-carbon", "export_sit=true", 3)]
    public void Merged_estates_are_the_whole_run_byte_for_byte(string example, string settings, int count)
    {
        Invocation.Done("example", example, scratch["in"]);
        Invocation.Done(["run", scratch["in/study.toml"], "--set", .. settings.Split(' '), "--no-report", "--out", scratch["saved"]]);
        AssertSameAsWhole(scratch["saved/study.toml"], count);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Merged_landscapes_are_the_whole_run_byte_for_byte(bool isPrepared)
    {
        var land = new MadeUpLandscape(scratch);
        Invocation.Done([.. land.Arguments, "--weather", land.Weather(), "--fire-cycle", "200", "--years", "30", "--flow-years", "30", "--replicates", "7", "--scenarios", "a,b", "--vary", "b:cut=100", "--no-report"]);
        Invocation.Done("run", scratch["out/study.toml"], "--prepare", "--out", scratch["first"]);
        AssertSameAsWhole(scratch["out/study.toml"], 3, isPrepared ? ["--prepared", scratch["first"]] : []);
        var shard = ShardFolder.Read(scratch["shards/1"]);
        using var parts = new PartFile(scratch["read"], shard.Identity.Fingerprint, [shard.PartsPath]);
        Assert.True(parts.Has("plan"), "The merge would calibrate again.");
    }

    [Fact]
    public void Each_stand_is_solved_by_one_shard()
    {
        var holders = Shards(Stands(), 3).Select(ShardFolder.Read).Select(shard =>
        {
            using var parts = new PartFile(scratch[$"read{shard.Shard.Number}"], shard.Identity.Fingerprint, [shard.PartsPath]);
            return Enumerable.Range(0, 2).Count(stand => parts.Has($"stand-{stand}"));
        });
        Assert.Equal([1, 1, 0], holders);
    }

    [Fact]
    public void Merge_names_each_shard_that_is_missing_repeated_mismatched_or_damaged()
    {
        string[] shards = Shards(Stands(), 3);
        string Refusal(params string[] folders) => Invocation.Of(["merge", .. folders, "--out", scratch["merged"]]) is { ExitCode: 2 } run && !Directory.Exists(scratch["merged"]) ? run.Error : "";
        Assert.Contains("shard 2/3 is missing", Refusal(shards[0], shards[2]));
        Assert.Contains($"{shards[1]}: shard 2/3 is repeated", Refusal([.. shards, shards[1]]));

        Assert.Contains("which its result would replace", Invocation.Of(["merge", .. shards, "--out", shards[1]]).Error);

        Invocation.Done("run", Stands(), "--seed", "2", "--shard", "3/3", "--out", scratch["odd"]);
        Assert.Contains($"{scratch["odd"]}: shard 3/3 is not of the same study as {shards[0]}: they differ in seed.", Refusal(shards[0], shards[1], scratch["odd"]));
        Invocation.Done("run", Stands(), "--shard", "3/4", "--out", scratch["odd"]);
        Assert.Contains("this is shard 3/4", Refusal(shards[0], shards[1], scratch["odd"]));

        File.AppendAllText(scratch["t.csv"], "\nopen,PIPO,30,20,0.5,80,25,SWO");
        Assert.Contains("they differ in the content of t.csv", Refusal(scratch["shards"]));
        File.AppendAllText(Path.Combine(shards[0], ShardFolder.PartsName), "x");
        Assert.Contains($"{shards[0]}: this shard is not as it was written", Refusal(shards));
    }

    [Theory]
    [InlineData("0/3")]
    [InlineData("4/3")]
    [InlineData("2")]
    public void Shards_count_from_one(string shard) => Assert.Contains("is not a shard", Invocation.Of("run", Stands(), "--shard", shard, "--out", scratch["out"]).Error);

    [Fact]
    public void A_command_with_no_parts_cannot_be_sharded() =>
        Assert.Contains("rotation cannot be split", Invocation.Of("run", scratch.Write("r.toml", "command = 'rotation'"), "--shard", "1/2", "--out", scratch["out"]).Error);

    [Fact]
    public void A_part_that_a_kill_cut_short_is_dropped_and_the_rest_are_kept()
    {
        byte[] study = new byte[32], other = [.. Enumerable.Repeat((byte)1, 32)];
        using (var parts = new PartFile(scratch["parts"], study, []))
        {
            parts.Keep("a", [1, 2, 3]);
            parts.Keep("b", [4]);
        }
        byte[] whole = File.ReadAllBytes(scratch["parts"]);
        for (int cut = 1; cut < 42; cut++)
        {
            using var parts = new PartFile(scratch.Write("parts", whole[..^cut]), study, []);
            parts.Keep("c", [5]);
            Assert.False(parts.Has("b"));
            Assert.Equal([1, 2, 3, 5], [.. parts.Read("a"), .. parts.Read("c")]);
        }
        using var stranger = new PartFile(scratch["parts"], other, []);
        Assert.False(stranger.Has("a"));
    }

    [Fact]
    public void A_batch_that_was_killed_takes_up_from_its_finished_parts_and_leaves_the_earlier_result_whole()
    {
        Invocation.Done("example", "stand", scratch["in"]);
        string[] arguments = ["run", scratch["in/study.toml"], "--set", "years=60", "--no-report", "--threads", "1", "--out", scratch["out"]];
        Invocation.Done(arguments);
        var earlier = Invocation.Contents(scratch["out"]);
        using (var process = Programs.Start(Programs.Heartwood, arguments))
        {
            Programs.WaitUntil(() => new DirectoryInfo(scratch["out"]).GetFiles("*.parts") is [{ Length: > 50_000 }] || process.HasExited);
            process.Kill();
            process.WaitForExit();
        }
        Assert.Equal(earlier, Invocation.Contents(scratch["out"]).Where(file => !file.Key.EndsWith(".parts", StringComparison.Ordinal)));
        Assert.Contains("taking up from the parts", Invocation.Done(arguments).Error);
        Assert.Equal(earlier, Invocation.Contents(scratch["out"]));
    }
}
