// @vitest-environment jsdom
import { cleanup, fireEvent, render, screen } from '@testing-library/react';
import { afterEach, expect, test } from 'vitest';
import { generateMessages } from '../../shared/messages';
import { Room } from '../../shared/rooms';
import { Archive } from './Archive';
import { Chat } from './Chat';

afterEach(cleanup);

test('shows a message that is sent', async () => {
  render(<Chat room={new Room('Test', generateMessages(1, 3))} />);
  fireEvent.change(screen.getByLabelText('Message'), { target: { value: 'Hello' } });
  fireEvent.click(screen.getByText('Send'));
  expect(await screen.findByText('Hello')).toBeDefined();
});

test('renders the newest 30 messages of a long list', () => {
  render(<Archive />);
  const rows = screen.getAllByRole('paragraph');
  expect(rows).toHaveLength(30);
  expect(rows.at(-1)?.textContent).toContain('no. 100000');
});
