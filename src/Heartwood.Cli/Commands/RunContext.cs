using Heartwood.Cli.Batches;
using Heartwood.Formats.Results;

namespace Heartwood.Cli.Commands;

/// <summary>What a command has to work with, beside its own settings.</summary>
/// <param name="Options">The settings that every command has.</param>
/// <param name="Progress">Told the share of the work that is done.</param>
/// <param name="Draft">For a table too large to hold, which is written as it is computed.</param>
/// <param name="Batch">For work that comes in parts.</param>
/// <param name="Terminal">For a study within this one.</param>
/// <param name="Cancellation">Stops the work.</param>
internal sealed record RunContext(RunOptions Options, IProgress<double>? Progress, ResultDraft Draft, Batch Batch, Terminal Terminal, CancellationToken Cancellation);
