using System.Buffers.Binary;
using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Security.Cryptography;
using System.Text;

namespace BatchPipeline.Engineering.Numerics;

/// <summary>Blackman and Vigna's xoshiro256++. Unlike <see cref="Random"/>, its sequence is fixed across runtimes.</summary>
/// <remarks>A mutable struct, for the simulations' inner loops: pass it by <c>ref</c>.</remarks>
internal struct RandomStream
{
    private ulong s0, s1, s2, s3;

    /// <summary>The stream that one subject uses for one purpose, whichever worker computes it.</summary>
    public RandomStream(double seed, string subjectId, string purpose)
    {
        string name = string.Create(CultureInfo.InvariantCulture, $"{seed:F0}\n{purpose}\n{subjectId}");
        ReadOnlySpan<byte> hash = SHA256.HashData(Encoding.UTF8.GetBytes(name));
        s0 = BinaryPrimitives.ReadUInt64LittleEndian(hash);
        s1 = BinaryPrimitives.ReadUInt64LittleEndian(hash[8..]);
        s2 = BinaryPrimitives.ReadUInt64LittleEndian(hash[16..]);
        s3 = BinaryPrimitives.ReadUInt64LittleEndian(hash[24..]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong NextBits()
    {
        ulong result = BitOperations.RotateLeft(s0 + s3, 23) + s0;
        ulong shifted = s1 << 17;
        s2 ^= s0;
        s3 ^= s1;
        s1 ^= s2;
        s0 ^= s3;
        s2 ^= shifted;
        s3 = BitOperations.RotateLeft(s3, 45);
        return result;
    }

    /// <summary>Uniform on the open interval (0, 1), so that its logarithm is finite.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double NextUniform() => ((long)(NextBits() >> 12) + 0.5) * (1.0 / (1L << 52));
}
