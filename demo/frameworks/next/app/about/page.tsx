export default function Page() {
  return <p className="message">Go back, and the chat is where you left it.</p>;
}
