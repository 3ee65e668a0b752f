using System.Runtime.InteropServices;

namespace Heartwood.Numerics;

/// <summary>One instance of the HiGHS solver, through its C interface.</summary>
internal sealed partial class Highs : IDisposable
{
    private const string Library = "highs";
    private const int ByColumn = 1, Maximise = -1, SimplexInterrupt = 1, InteriorInterrupt = 2;

    private readonly nint handle;

    /// <summary>Kept here so that it is not collected while HiGHS holds it.</summary>
    private readonly Callback? poll;

    static Highs() => NativeLibrary.SetDllImportResolver(typeof(Highs).Assembly, (name, assembly, search) =>
    {
        var (system, file) = OperatingSystem.IsWindows() ? ("win", "highs.dll") : OperatingSystem.IsMacOS() ? ("osx", "libhighs.1.dylib") : ("linux", "libhighs.so.1");
        string platform = $"{system}-{RuntimeInformation.ProcessArchitecture.ToString().ToLowerInvariant()}";
        return name != Library ? 0
            : NativeLibrary.TryLoad($"{AppContext.BaseDirectory}runtimes/{platform}/native/{file}", out nint library) || NativeLibrary.TryLoad(file, assembly, search, out library) ? library
            : throw new DllNotFoundException($"The solver {file} could not be loaded for {platform}.{(OperatingSystem.IsWindows() ? " It needs Microsoft's Visual C++ runtime." : "")}");
    });

    public Highs(string method, bool presolves, CancellationToken cancellation)
    {
        handle = Highs_create();
        Check(Highs_setBoolOptionValue(handle, "output_flag", 0));
        Check(Highs_setIntOptionValue(handle, "threads", 1));
        Check(Highs_setStringOptionValue(handle, "solver", method));
        Check(Highs_setStringOptionValue(handle, "presolve", presolves ? "on" : "off"));
        if (cancellation.CanBeCanceled)
        {
            poll = (_, _, _, reply, _) => Marshal.WriteInt32(reply, cancellation.IsCancellationRequested ? 1 : 0);
            Check(Highs_setCallback(handle, Marshal.GetFunctionPointerForDelegate(poll), 0));
            Check(Highs_startCallback(handle, method == "ipm" ? InteriorInterrupt : SimplexInterrupt));
        }
    }

    private delegate void Callback(int kind, nint message, nint state, nint reply, nint own);

    public void Pass(Span<double> costs, Span<double> floors, Span<double> ceilings, Span<double> rowFloors, Span<double> rowCeilings, Span<int> starts, Span<int> rows, Span<double> values)
    {
        int status = Highs_passLp(handle, costs.Length, rowFloors.Length, values.Length, ByColumn, Maximise, 0, costs, floors, ceilings, rowFloors, rowCeilings, starts, rows, values);
        if (status < 0)
        {
            throw new InputException(new Place(null), "the linear program has a figure of 1e15 or more, which the solver refuses.", "Check the model's areas, yields, prices and weights for a slip, or use larger units.");
        }
    }

    /// <summary>Null if it came to no conclusion.</summary>
    public ProgramStatus? Run() => Highs_run(handle) < 0 ? null : Highs_getModelStatus(handle) switch
    {
        7 => ProgramStatus.Optimal,
        8 => ProgramStatus.Infeasible,
        10 => ProgramStatus.Unbounded,
        _ => null,
    };

    /// <summary>Fills in the solution, and returns its objective.</summary>
    public double Read(double[] columns, double[] duals)
    {
        Check(Highs_getSolution(handle, columns, null, null, duals));
        return Highs_getObjectiveValue(handle);
    }

    public void Dispose()
    {
        Highs_destroy(handle);
        GC.KeepAlive(poll);
    }

    private static void Check(int status)
    {
        if (status < 0)
        {
            throw new InvalidOperationException("HiGHS refused a call.");
        }
    }

    [LibraryImport(Library)]
    private static partial nint Highs_create();

    [LibraryImport(Library)]
    private static partial void Highs_destroy(nint highs);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Highs_setBoolOptionValue(nint highs, string option, int value);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Highs_setIntOptionValue(nint highs, string option, int value);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Highs_setStringOptionValue(nint highs, string option, string value);

    [LibraryImport(Library)]
    private static partial int Highs_setCallback(nint highs, nint callback, nint own);

    [LibraryImport(Library)]
    private static partial int Highs_startCallback(nint highs, int kind);

    [LibraryImport(Library)]
    private static partial int Highs_passLp(
        nint highs, int columnCount, int rowCount, int entryCount, int format, int sense, double offset,
        Span<double> costs, Span<double> floors, Span<double> ceilings, Span<double> rowFloors, Span<double> rowCeilings, Span<int> starts, Span<int> rows, Span<double> values);

    [LibraryImport(Library)]
    private static partial int Highs_run(nint highs);

    [LibraryImport(Library)]
    private static partial int Highs_getModelStatus(nint highs);

    [LibraryImport(Library)]
    private static partial double Highs_getObjectiveValue(nint highs);

    [LibraryImport(Library)]
    private static partial int Highs_getSolution(nint highs, Span<double> columns, [Out] double[]? columnDuals, [Out] double[]? rows, Span<double> rowDuals);
}
