using System.Text.RegularExpressions;
using Heartwood.Cli.Batches;
using Heartwood.Tests.Support;

namespace Heartwood.Tests.Cli;

public sealed class SlurmTests : IDisposable
{
    private const string Odd = "a b'c\"$HOME`id`$(touch ran)%j;*";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    /// <summary>Runs a program in the network of the Slurm that .ci/slurm starts.</summary>
    private static string OnCluster(params string[] command)
    {
        string holder = Environment.GetEnvironmentVariable("HEARTWOOD_TEST_SLURM");
        Assert.SkipWhen(holder is null, "No Slurm has been started for the tests. .ci/run starts one.");
        return Programs.Run("nsenter", ["--net", "--uts", "--target", holder, "env", $"SLURM_CONF={Environment.GetEnvironmentVariable("HEARTWOOD_TEST_SLURM_CONF")}", .. command]);
    }

    private static void WaitForQueue() => Programs.WaitUntil(() => OnCluster("squeue", "--noheader") == "");

    [Fact]
    public void A_task_is_killed_and_submitting_again_runs_only_that_one()
    {
        Programs.WaitUntil(() => OnCluster("sh", "-c", "sinfo --noheader --format=%t || true").Trim() == "idle");
        Invocation.Done("example", "stand", scratch[Odd]);
        string result = scratch[$"{Odd}/out"];
        string[] submit = [Programs.Heartwood, "submit", scratch[$"{Odd}/study.toml"], "--set", "years=90", "--tasks", "3", "--partition", "main", "--time", "10", "--memory", "1G", "--out", result];
        string array = Regex.Match(OnCluster(submit), @"job (\d+), for shards 1-3\.").Groups[1].Value, victim = null;
        Programs.WaitUntil(() => (victim = OnCluster("squeue", "--noheader", "--states=R", $"--jobs={array}", "--format=%K").Split('\n').Max()) != "");
        OnCluster("scancel", "--signal=KILL", "--full", $"{array}_{victim}");
        Assert.Contains("still in the queue", OnCluster(["sh", "-c", "\"$@\"; test $? = 2", "sh", .. submit]));
        WaitForQueue();
        Assert.False(Directory.Exists(result));

        Assert.Matches($@"2 of 3 shards finished before\.\s+Submitted shard.sh as job \d+, for shards {victim}\.", OnCluster(submit));
        WaitForQueue();
        Invocation.Done("run", scratch[$"{Odd}/study.toml"], "--set", "years=90", "--no-report", "--out", scratch["whole"]);
        Assert.Equal(Invocation.Contents(scratch["whole"], "*.csv"), Invocation.Contents(result, "*.csv"));
        Assert.Empty(Directory.GetFiles(scratch.Folder, "ran", SearchOption.AllDirectories));

        // A landscape's tasks wait for the job that prepares them.
        Invocation.Done([.. new MadeUpLandscape(scratch).Arguments, "--ronv", "0.3", "--years", "20", "--flow-years", "20", "--replicates", "4", "--no-report"]);
        Assert.Contains("Submitted prepare.sh", OnCluster(Programs.Heartwood, "submit", scratch["out/study.toml"], "--tasks", "2", "--no-report", "--out", scratch["land"]));
        WaitForQueue();
        Assert.Equal(Invocation.Contents(scratch["out"], "*.csv"), Invocation.Contents(scratch["land"], "*.csv"));
    }

    [Fact]
    public void A_path_reaches_the_program_as_the_text_that_it_is()
    {
        string folder = $"/{Odd}\n#SBATCH --x\\";
        var scripts = new SlurmJobs(new() { Tasks = 2 }, ["printf", "%s|"], folder, prepares: false).Scripts($"/{Odd}", skipsReport: false).Select(script => scratch.Write(script.Name, script.Bytes())).ToList();
        Assert.Equal($"merge|{Path.Combine(folder, "shard-1")}|{Path.Combine(folder, "shard-2")}|--out|/{Odd}|", Programs.Run("sh", scripts[1]));
    }

    [Fact]
    public void A_dry_run_writes_the_scripts_and_leaves_out_the_shards_that_are_finished()
    {
        string study = scratch.Write("s.toml", $"command = 'stand'\ninput = '{scratch.Write("t.csv", Invocation.Trees)}'\nfire_interval = 30\nyears = 30");
        Invocation Submit(params string[] flags) => Invocation.Of(["submit", study, "--tasks", "5", "--dry-run", "--out", scratch["out"], .. flags]);
        Assert.Contains("--array=1-5 ", Submit("--time", "1:30:00", "--memory", "4G", "--partition", "short").Output);
        Assert.Contains("#SBATCH --partition=short\n#SBATCH --time=1:30:00\n#SBATCH --mem=4G\n", File.ReadAllText(scratch["out.shards/shard.sh"]));
        Invocation.Done("run", scratch["out.shards/study.toml"], "--shard", "2/5", "--out", scratch["out.shards/shard-2"]);
        Assert.Contains("--array=1,3-5 ", Submit().Output);
        Assert.Contains("--array=1-5 ", Submit("--seed", "9").Output);
        Assert.Contains("is not in Slurm's form", Submit("--partition", "a\nrm x").Error);
    }
}
