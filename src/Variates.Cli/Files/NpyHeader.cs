using System.Text;

namespace Variates.Cli.Files;

/// <summary>The header of NumPy's npy format, version 1.0.</summary>
internal static class NpyHeader
{
    // The magic string, two bytes of version and two of length.
    private const int PreambleLength = 10;
    private const int Alignment = 64;

    /// <summary>The header of an array of <paramref name="count"/> values, or rows of that many parts.</summary>
    public static byte[] Create<T>(ulong count, int? parts)
    {
        string type = default(T) switch
        {
            double => "<f8",
            float => "<f4",
            long => "<i8",
            _ => throw new NotSupportedException($"{typeof(T).Name} has no npy type."),
        };
        string fields =
            $"{{'descr': '{type}', 'fortran_order': False, 'shape': ({count},{(parts is null ? "" : $" {parts}")}), }}";

        // Spaces and a line end pad the header, so that the data are aligned for memory mapping.
        int length = ((PreambleLength + fields.Length) / Alignment + 1) * Alignment - PreambleLength;
        byte[] text = Encoding.ASCII.GetBytes(fields.PadRight(length - 1) + "\n");
        return [0x93, .. "NUMPY"u8, 1, 0, (byte)length, (byte)(length >> 8), .. text];
    }
}
