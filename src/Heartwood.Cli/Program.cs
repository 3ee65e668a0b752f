using System.Runtime.InteropServices;
using System.Text;
using Heartwood.Cli;

// The first signal asks the run to stop cleanly; a second one ends the process at once.
using var cancellation = new CancellationTokenSource();
void Stop(PosixSignalContext signal)
{
    signal.Cancel = !cancellation.IsCancellationRequested;
    cancellation.Cancel();
}

using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
return Application.Run(args, new Terminal(Console.Out, Console.Error, IsInteractive: !Console.IsErrorRedirected), cancellation.Token);
