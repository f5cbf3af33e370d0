import { expect, test } from '@jest/globals';
import { fireEvent, render, screen } from '@testing-library/react';
import { generateMessages } from '../../shared/messages';
import { Chat } from './Chat';

test('shows the newest messages, and one that is sent', async () => {
  render(<Chat opening={{ messages: generateMessages(1, 50), hasOlder: true, hasNewer: false }} />);
  expect(screen.getAllByRole('paragraph')).toHaveLength(30);

  fireEvent.change(screen.getByLabelText('Message'), { target: { value: 'Hello' } });
  fireEvent.click(screen.getByText('Send'));
  expect(await screen.findByText('Hello')).toBe(screen.getAllByRole('paragraph').at(-1));
});
