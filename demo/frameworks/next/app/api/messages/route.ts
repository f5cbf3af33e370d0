import type { NextRequest } from 'next/server';
import { rooms } from '../../../../shared/rooms';

export async function GET({ nextUrl, signal }: NextRequest) {
  const key = nextUrl.searchParams.get('before') ?? undefined;
  return Response.json(await rooms[0].before({ key, signal }));
}
