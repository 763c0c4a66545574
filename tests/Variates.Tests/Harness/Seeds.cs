using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;

namespace Variates.Tests.Harness;

/// <summary>Seeds follow from names, so they are fixed and nobody picks them.</summary>
internal static class Seeds
{
    public static ulong For(string name) =>
        BinaryPrimitives.ReadUInt64LittleEndian(SHA256.HashData(Encoding.UTF8.GetBytes(name)));

    public static RandomStream Stream(string name, ulong position = 0) => new(For(name)) { Position = position };

    /// <summary>A generator that is not a <see cref="RandomStream"/>.</summary>
    public static Random Foreign(string name) => new((int)(For(name) >> 33));
}
