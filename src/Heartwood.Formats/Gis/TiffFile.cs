using BitMiracle.LibTiff.Classic;

namespace Heartwood.Formats.Gis;

/// <summary>Opens a TIFF with LibTiff, which is kept from the console and from closing the stream.</summary>
internal static class TiffFile
{
    public const TiffTag PixelScale = (TiffTag)33550, TiePoint = (TiffTag)33922, Transformation = (TiffTag)34264, Metadata = (TiffTag)42112, NoData = (TiffTag)42113;

    /// <summary>The description of a map that Heartwood generated.</summary>
    public const string MadeUp = "Made up by Heartwood. It describes no real place.";

    static TiffFile() => Tiff.SetErrorHandler(new Silence());

    /// <summary>Null if it cannot be read.</summary>
    public static Tiff? Open(Stream stream, string mode) => Tiff.ClientOpen("", mode, stream, new KeptOpen());

    private sealed class KeptOpen : TiffStream
    {
        public override void Close(object clientData)
        {
        }
    }

    /// <summary>A failure also shows in what a call returns.</summary>
    private sealed class Silence : TiffErrorHandler
    {
        public override void ErrorHandler(Tiff tif, string method, string format, params object[] args)
        {
        }

        public override void WarningHandler(Tiff tif, string method, string format, params object[] args)
        {
        }
    }
}
