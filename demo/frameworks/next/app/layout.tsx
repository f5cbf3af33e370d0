import Link from 'next/link';
import type { ReactNode } from 'react';
import '../../shared/style.css';

export const metadata = { title: 'chat-scroller in Next.js', icons: 'data:,' };

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <main>
          <nav>
            <Link href="/">Chat</Link>
            <Link href="/transcript">Transcript</Link>
            <Link href="/about">About</Link>
            <small>The authors are made up.</small>
          </nav>
          {children}
        </main>
      </body>
    </html>
  );
}
